package linework.lang.parse;

import java.util.ArrayList;
import java.util.List;
import linework.source.Source;
import linework.source.Span;

/** The words of a broken text while they are being mended, and how far they make sense. */
final class Draft {
  /** How far back a search for the start of a line goes. */
  private static final int LONGEST_LINE = 60;

  private final Source source;
  private final Lexicon lexicon;
  private final Automaton automaton;

  /**
   * The words up to the furthest repair. Those after it stay where they are, in {@link #scanned}.
   */
  private final List<Word> mended = new ArrayList<>();

  private final List<Word> scanned;

  /** What to add to an index past the mended words to find its word among the scanned. */
  private int shift;

  /** What comes before each word, up to the first that does not fit. */
  private final List<Prefix> prefixes = new ArrayList<>();

  private int unclosedBraces;
  private int settled = -1;

  Draft(Source source, Lexicon lexicon, Automaton automaton, List<Word> words) {
    this.source = source;
    this.lexicon = lexicon;
    this.automaton = automaton;
    this.scanned = words;
    prefixes.add(Prefix.empty(automaton, lexicon));
    for (Word word : words) {
      unclosedBraces += word.braces();
    }
  }

  /** Reads on as far as the words fit, and tells whether that is to the end. */
  boolean readOn() {
    Prefix prefix = before(stuck());
    for (int i = stuck(); i <= last(); i++) {
      prefix = prefix.then(word(i).type());
      if (prefix == null) {
        return false;
      }
      if (prefix.depth() > 2 * ParseAbort.MAX_DEPTH) {
        throw ParseAbort.tooDeep(word(i).span());
      }
      ParseAbort.stopIfInterrupted();
      prefixes.add(prefix);
    }
    return true;
  }

  void apply(Repair repair) {
    unclosedBraces = unclosedBracesAfter(repair);
    takeUpTo(repair.to());
    mended.subList(repair.from(), repair.to()).clear();
    mended.addAll(repair.from(), repair.words());
    shift += repair.to() - repair.from() - repair.words().size();
    prefixes.subList(repair.from() + 1, prefixes.size()).clear();
    settled = repair.from() + repair.words().size();
  }

  /** The index of the first word that does not fit. */
  int stuck() {
    return prefixes.size() - 1;
  }

  /** The index just after the latest repair, or -1. */
  int settled() {
    return settled;
  }

  /** The index of the end. */
  int last() {
    return scanned.size() - shift - 1;
  }

  Word word(int index) {
    return index < mended.size() ? mended.get(index) : scanned.get(index + shift);
  }

  Words words() {
    Words words = new Words();
    for (int i = 0; i <= last(); i++) {
      words.append(word(i));
    }
    return words;
  }

  private void takeUpTo(int end) {
    if (end > mended.size()) {
      mended.addAll(scanned.subList(mended.size() + shift, end + shift));
    }
  }

  Prefix before(int index) {
    return prefixes.get(index);
  }

  /** How many more opening than closing braces the whole text has. */
  int unclosedBraces() {
    return unclosedBraces;
  }

  int unclosedBracesAfter(Repair repair) {
    int count = unclosedBraces;
    for (Word word : repair.words()) {
      count += word.braces();
    }
    for (int i = repair.from(); i < repair.to(); i++) {
      count -= word(i).braces();
    }
    return count;
  }

  /** The first word on this word's line. */
  int lineStart(int index) {
    int start = index;
    while (start > Math.max(0, index - LONGEST_LINE) && !word(start).opensLine()) {
      start--;
    }
    return start;
  }

  /** The first word after this word's line. */
  int nextLine(int index) {
    int next = Math.min(index + 1, last());
    while (next < index + LONGEST_LINE && !word(next).opensLine()) {
      next++;
    }
    return next;
  }

  /** The offset just after the word before this one. */
  int gapBefore(int index) {
    return index == 0 ? 0 : word(index - 1).span().end();
  }

  /** A word that the text lacks, to stand before the word at the index. */
  Word supply(int type, int index) {
    return lexicon.supply(type, gapBefore(index));
  }

  /** The text that a repair drops, or the place where it only inserts. */
  Span span(Repair repair) {
    return repair.onlyInserts()
        ? Span.at(gapBefore(repair.from()))
        : word(repair.from()).span().to(word(repair.to() - 1).span());
  }

  Source source() {
    return source;
  }

  Lexicon lexicon() {
    return lexicon;
  }

  Automaton automaton() {
    return automaton;
  }
}
