package linework.regex;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import linework.regex.Term.One;
import linework.regex.Term.Repeat;
import linework.regex.Term.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * The patterns that a plain loop can find, several times faster than Joni: a word, and a run of
 * characters from one set. They are most of those that split and filter text.
 */
sealed interface SimpleFinder extends Finder {
  static @Nullable Finder of(Term pattern) {
    if (pattern instanceof Repeat repeat && repeat.body() instanceof One one) {
      boolean plus = repeat.least() == 1 && repeat.most() == Repeat.ENDLESS && !repeat.lazy();
      return plus ? Run.of(one.set(), true) : null;
    }
    if (pattern instanceof One one && one.set().single() < 0) {
      return Run.of(one.set(), false);
    }
    return Word.of(pattern instanceof Sequence sequence ? sequence.terms() : List.of(pattern));
  }

  /** Text that stands for itself. */
  final class Word implements SimpleFinder {
    /** Comparing at each offset is quick only while the word is short. */
    private static final int LONGEST = 32;

    private final byte[] word;

    private Word(byte[] word) {
      this.word = word;
    }

    static @Nullable Word of(List<Term> terms) {
      StringBuilder word = new StringBuilder();
      for (Term term : terms) {
        if (!(term instanceof One one) || one.set().single() < 0) {
          return null;
        }
        word.appendCodePoint(one.set().single());
      }
      return word.isEmpty() || word.length() > LONGEST
          ? null
          : new Word(word.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public boolean find(Search search, int from, boolean mustAdvance) {
      byte[] bytes = search.bytes;
      int last = word.length - 1;
      for (int at = from, stop = search.end - last; at < stop; at++) {
        if (bytes[at] == word[0]
            && bytes[at + last] == word[last]
            && Arrays.equals(bytes, at, at + last, word, 0, last)) {
          return search.found(at, at + word.length, null);
        }
      }
      return false;
    }
  }

  /** One character of a set, or as many as there are. */
  final class Run implements SimpleFinder {
    private final boolean[] members = new boolean[256];
    private final boolean many;

    private Run(CharSet set, boolean many) {
      this.many = many;
      for (int b = 0; b < members.length; b++) {
        members[b] = set.contains(b);
      }
    }

    /** It tests bytes, so all those of characters beyond ASCII must get the same answer. */
    static @Nullable Run of(CharSet set, boolean many) {
      return set.treatsNonAsciiAlike() ? new Run(set, many) : null;
    }

    @Override
    public boolean find(Search search, int from, boolean mustAdvance) {
      byte[] bytes = search.bytes;
      int end = search.end;
      int first = from;
      while (first < end && !members[bytes[first] & 0xFF]) {
        first++;
      }
      if (first == end) {
        return false;
      }
      int after = first + 1;
      while (after < end && (many ? members[bytes[after] & 0xFF] : (bytes[after] & 0xC0) == 0x80)) {
        after++;
      }
      return search.found(first, after, null);
    }
  }
}
