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
  private final List<Word> words;

  /** What comes before each word, up to the first that does not fit. */
  private final List<Prefix> prefixes = new ArrayList<>();

  private int unclosedBraces;
  private int settled;

  Draft(Source source, Lexicon lexicon, Automaton automaton, List<Word> words) {
    this.source = source;
    this.lexicon = lexicon;
    this.automaton = automaton;
    this.words = words;
    prefixes.add(Prefix.empty(automaton, lexicon));
    for (Word word : words) {
      unclosedBraces += word.braces();
    }
  }

  /** Reads on as far as the words fit, and tells whether that is to the end. */
  boolean readOn() {
    Prefix prefix = before(stuck());
    for (int i = stuck(); i < words.size(); i++) {
      prefix = prefix.then(words.get(i).type());
      if (prefix == null) {
        return false;
      }
      if (prefix.depth() > 2 * Refusal.MAX_DEPTH) {
        throw Refusal.tooDeep(words.get(i).span());
      }
      Refusal.stopIfInterrupted();
      prefixes.add(prefix);
    }
    return true;
  }

  void apply(Repair repair) {
    unclosedBraces = unclosedBracesAfter(repair);
    words.subList(repair.from(), repair.to()).clear();
    words.addAll(repair.from(), repair.words());
    prefixes.subList(repair.from() + 1, prefixes.size()).clear();
    settled = repair.from() + repair.words().size();
  }

  /** The index of the first word that does not fit. */
  int stuck() {
    return prefixes.size() - 1;
  }

  /** The index just after the latest repair. */
  int settled() {
    return settled;
  }

  /** The index of the end. */
  int last() {
    return words.size() - 1;
  }

  Word word(int index) {
    return words.get(index);
  }

  List<Word> words() {
    return words;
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
      count -= words.get(i).braces();
    }
    return count;
  }

  /** The first word on this word's line. */
  int lineStart(int index) {
    int start = index;
    while (start > Math.max(0, index - LONGEST_LINE) && !words.get(start).opensLine()) {
      start--;
    }
    return start;
  }

  /** The first word after this word's line. */
  int nextLine(int index) {
    int next = Math.min(index + 1, last());
    while (next < index + LONGEST_LINE && !words.get(next).opensLine()) {
      next++;
    }
    return next;
  }

  /** The offset just after the word before this one. */
  int gapBefore(int index) {
    return index == 0 ? 0 : words.get(index - 1).span().end();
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
