package linework.base.regex;

/** A test of a position, which matches no text. */
enum Anchor implements Term {
  TEXT_START,
  TEXT_END,
  /** {@code $} and {@code \Z}, which also hold before a final line feed. */
  LAST_LINE_END,
  LINE_START,
  LINE_END,
  /** {@code \G}: where the last match ended. */
  SEARCH_START,
  WORD_BOUNDARY,
  NOT_WORD_BOUNDARY;

  private static final CharTest WORD = new CharTest(NamedSets.posix("word"));

  boolean holds(Search search, int at) {
    boolean atEnd = at == search.end;
    return switch (this) {
      case TEXT_START -> at == search.start;
      case TEXT_END -> atEnd;
      case LAST_LINE_END -> atEnd || (at + 1 == search.end && search.bytes[at] == '\n');
      case LINE_START -> at == search.start || (!atEnd && search.bytes[at - 1] == '\n');
      case LINE_END -> atEnd || search.bytes[at] == '\n';
      case SEARCH_START -> at == search.from;
      case WORD_BOUNDARY, NOT_WORD_BOUNDARY -> {
        boolean before = at > search.start && WORD.mayStartWith(search.bytes[at - 1]);
        boolean after = !atEnd && WORD.mayStartWith(search.bytes[at]);
        yield (before != after) == (this == WORD_BOUNDARY);
      }
    };
  }
}
