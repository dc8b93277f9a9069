package linework.lang.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import linework.model.Lexeme;
import linework.model.Token.Kind;

/**
 * The repairs worth trying at a word that does not fit, each with a cost: a forgotten bracket is
 * about 80, and a word too many about 120.
 */
final class Candidates {
  private static final int LONGEST_ENDING = 24;
  private static final int LONGEST_STATEMENT = 2_000;

  private final Draft draft;
  private final Lexicon lexicon;
  private final Consumer<Repair> offer;
  private final int stuck;

  Candidates(Draft draft, Consumer<Repair> offer) {
    this.draft = draft;
    this.lexicon = draft.lexicon();
    this.offer = offer;
    this.stuck = draft.stuck();
  }

  void offerAll() {
    // A slip often shows only a few words later, or on the next line.
    int line = draft.lineStart(stuck);
    int settled = Math.min(draft.settled(), stuck);
    int first = Math.max(draft.lineStart(Math.max(0, line - 1)), settled);
    for (int at = stuck; at >= first; at--) {
      int distance = Cost.distance(stuck - at);
      insertions(at, distance);
      if (!draft.word(at).isEnd()) {
        offer.accept(new Repair(at, at + 1, List.of(), deletionCost(draft.word(at)) + distance));
        replacements(at, distance);
      }
      if (at == stuck || draft.word(at).opensLine()) {
        endings(at, at, distance);
      }
      if (draft.unclosedBraces() < 0 && draft.word(at).opensLine()) {
        functionHead(at, distance);
      }
    }
    // A bracket that is lost on a statement's first line lets it run on for many lines.
    int statement = statementStart();
    for (int at = Math.max(statement, settled);
        at < first && at <= draft.nextLine(statement);
        at++) {
      insertions(at, Cost.FAR_AWAY);
      if (at > statement && draft.word(at).opensLine()) {
        endings(at, at, Cost.FAR_AWAY);
      }
    }
    Indentation indentation = new Indentation(draft);
    indentation.braceRepairs().forEach(offer);
    indentation.header(stuck).ifPresent(header -> insertions(header, Cost.FAR_AWAY));
    // To finish the line above and also drop some of this one is to mend two slips.
    boolean twoSlips = line == stuck && !draft.before(stuck).isBetweenStatements();
    for (int resume = stuck + 1; resume <= draft.nextLine(stuck); resume++) {
      endings(stuck, resume, Cost.skipping(resume - stuck, twoSlips));
    }
    if (line >= first && line < stuck) {
      offer.accept(
          new Repair(
              line,
              draft.nextLine(stuck),
              List.of(),
              Cost.droppingLine(draft.nextLine(stuck) - line)));
    }
  }

  /** A repair that always brings the end nearer. */
  Repair lastResort() {
    return draft.word(stuck).isEnd() ? dropRest() : new Repair(stuck, stuck + 1, List.of(), 0);
  }

  /** Drops all from the error on, and closes whatever is open. */
  Repair dropRest() {
    List<Word> ending =
        draft.before(stuck).ending(Integer.MAX_VALUE).stream()
            .map(type -> draft.supply(type, stuck))
            .toList();
    return new Repair(stuck, draft.last(), ending, 0);
  }

  private int statementStart() {
    int start = stuck;
    while (start > Math.max(0, stuck - LONGEST_STATEMENT)
        && !draft.before(start).isBetweenStatements()) {
      start--;
    }
    return start;
  }

  private void insertions(int at, int extra) {
    for (int type : draft.before(at).expected()) {
      Word word = draft.supply(type, at);
      offer.accept(new Repair(at, at, List.of(word), insertionCost(word, at) + extra));
    }
  }

  private void replacements(int at, int extra) {
    Word old = draft.word(at);
    for (int type : draft.before(at).expected()) {
      Word word = draft.supply(type, at);
      boolean punctuation = old.is(Kind.PUNCTUATION) && word.is(Kind.PUNCTUATION);
      int cost =
          (punctuation ? Cost.WRONG_PUNCTUATION : Cost.WRONG_TOKEN) + insertionCost(word, at);
      if (old.is(Kind.KEYWORD)
          && type == lexicon.type("NAME")
          && Character.isLetter(old.text().charAt(0))) {
        word =
            new Word(type, new Lexeme(Kind.NAME, old.text()), old.start(), old.end(), old.indent());
        cost = Cost.KEYWORD_AS_NAME;
      } else if (old.is(Kind.NAME)
          && word.is(Kind.KEYWORD)
          && Wording.isMisspelling(old.text(), word.text())) {
        cost = Cost.MISSPELT_KEYWORD;
      }
      offer.accept(new Repair(at, at + 1, List.of(word), cost + extra));
    }
  }

  /** Finishes what is half typed, a word further each time, and goes on at {@code resume}. */
  private void endings(int at, int resume, int extra) {
    if (resume > at) {
      offer.accept(new Repair(at, resume, List.of(), extra));
    }
    List<Word> words = new ArrayList<>();
    boolean endsLine =
        draft.word(resume).opensLine()
            || draft.word(resume).isCloser()
            || draft.word(resume).is(";");
    for (int type : draft.before(at).ending(LONGEST_ENDING)) {
      words.add(draft.supply(type, at));
      int cost =
          resume > at
              ? Cost.finishingAfterSkip(words.size())
              : Cost.unfinished(words.size(), endsLine);
      offer.accept(new Repair(at, resume, List.copyOf(words), cost + extra));
      // An item of a list with one item on each line, such as a gram's rule.
      if (lexicon.has(",") && draft.word(resume).opensLine()) {
        List<Word> item = new ArrayList<>(words);
        item.add(draft.supply(lexicon.type(","), at));
        offer.accept(new Repair(at, resume, item, cost + extra + Cost.COMMA_AFTER_ITEM));
      }
    }
  }

  /** Above a body, {@code int area} is the start of a function, though a variable is shorter. */
  private void functionHead(int at, int extra) {
    List<Word> words = new ArrayList<>();
    Prefix prefix = draft.before(at);
    while (prefix != null && !prefix.isBetweenStatements() && words.size() < LONGEST_ENDING) {
      List<Integer> ending = prefix.ending(1);
      if (ending.isEmpty()) {
        return;
      }
      boolean named = ending.get(0) == lexicon.type(";") && prefix.accepts(lexicon.type("("));
      int type = named ? lexicon.type("(") : ending.get(0);
      words.add(draft.supply(type, at));
      prefix = prefix.then(type);
    }
    if (!words.isEmpty() && words.get(words.size() - 1).is("{")) {
      offer.accept(
          new Repair(at, at, words, Cost.unfinished(words.size(), /* atLineEnd= */ true) + extra));
    }
  }

  private int insertionCost(Word word, int at) {
    return switch (word.kind()) {
      case PUNCTUATION ->
          switch (word.text()) {
            case ";" -> semicolonCost(at);
            case "," -> Cost.MISSING_COMMA;
            case "(", "[", "{" -> Cost.MISSING_OPENER;
            case "." -> Cost.MISSING_POINT;
            default -> Cost.MISSING_CLOSER_OR_COLON;
          };
      case NAME -> word.type() == lexicon.type("NAME") ? Cost.MISSING_NAME : Cost.MISSING_LITERAL;
      case KEYWORD ->
          draft.automaton().startsType(word.type()) || draft.word(at).opensLine()
              ? Cost.MISSING_LEADING_KEYWORD
              : Cost.MISSING_INNER_KEYWORD;
      case OPERATOR ->
          word.is("->") || (assigns(word) && at > 0 && !followsOperator(at - 1))
              ? Cost.MISSING_ASSIGNMENT
              : assigns(word) ? Cost.MISSING_ASSIGNMENT_WITHIN_EXPRESSION : Cost.MISSING_OPERATOR;
      default -> Cost.MISSING_LITERAL;
    };
  }

  private static boolean assigns(Word word) {
    return word.is("=") || word.is("<-");
  }

  private boolean followsOperator(int at) {
    return at > 0
        && !draft.before(at).isBetweenStatements()
        && draft.word(at - 1).is(Kind.OPERATOR);
  }

  private int semicolonCost(int at) {
    if (draft.word(at).opensLine() || draft.word(at).is("}")) {
      return Cost.MISSING_SEMICOLON_AT_LINE_END;
    }

    return draft.word(at + 1).is(";")
        ? Cost.MISSING_SEMICOLON_BEFORE_LONE_TOKEN
        : Cost.MISSING_SEMICOLON_WITHIN_LINE;
  }

  private static int deletionCost(Word word) {
    return switch (word.kind()) {
      case INVALID -> Cost.EXTRA_STRAY_CHARACTER;
      case KEYWORD -> Cost.EXTRA_KEYWORD;
      case PUNCTUATION, OPERATOR -> word.isCloser() ? Cost.EXTRA_CLOSER : Cost.EXTRA_SIGN;
      default -> Cost.EXTRA_NAME_OR_LITERAL;
    };
  }
}
