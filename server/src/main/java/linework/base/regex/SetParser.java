package linework.base.regex;

import java.util.ArrayList;
import java.util.List;
import linework.base.regex.CharSet.Range;
import org.jspecify.annotations.Nullable;

/** Reads what matches one character out of several: {@code [^a-z\d]}, {@code \w}, {@code \pL}. */
record SetParser(PatternReader in, boolean caseless, boolean skipsBlanks) {
  CharSet range(int first, int last) {
    return caseless ? NamedSets.withOtherCases(first, last) : CharSet.range(first, last);
  }

  /** The set that an escape names, if it names one. */
  @Nullable CharSet escapedSet() {
    int start = in.at;
    if (in.take("\\")) {
      int letter = in.next();
      CharSet set =
          letter == 'p' || letter == 'P' ? property(letter == 'P') : NamedSets.escape(letter);
      if (set != null) {
        return set;
      }
    }
    in.at = start;
    return null;
  }

  CharSet bracketed() {
    String lone = posixName();
    if (lone != null) {
      throw new BadPatternException(
          "`[:" + lone + ":]` needs a second pair of brackets: `[[:" + lone + ":]]`");
    }
    in.take("[");
    skip();
    boolean negated = !in.quoting && in.take("^");
    List<Range> ranges = new ArrayList<>();
    skip();
    do {
      ranges.addAll(member().ranges());
      skip();
    } while (in.quoting || !in.take("]"));
    CharSet set = CharSet.union(ranges);
    return negated ? set.complement() : set;
  }

  private CharSet member() {
    int start = in.at;
    CharSet named = namedSet();
    if (named != null) {
      if (startsRange()) {
        throw notARange(start);
      }
      return named;
    }
    int first = character();
    skip();
    if (!startsRange()) {
      return range(first, first);
    }
    in.take("-");
    skip();
    if (namedSet() != null) {
      throw notARange(start);
    }
    int last = character();
    if (last < first) {
      throw new BadPatternException("the range `" + in.since(start) + "` runs backwards");
    }
    return range(first, last);
  }

  private boolean startsRange() {
    return !in.quoting && in.sees("-") && !in.sees("-]");
  }

  private BadPatternException notARange(int start) {
    return new BadPatternException(
        "a range needs one character on each side of its `-`, which `"
            + in.since(start)
            + "` is not; put a plain `-` last in the brackets");
  }

  private @Nullable CharSet namedSet() {
    if (in.quoting) {
      return null;
    }
    String name = posixName();
    if (name == null) {
      return escapedSet();
    }
    boolean negated = name.startsWith("^");
    name = name.substring(negated ? 1 : 0);
    CharSet set =
        NamedSets.posix(
            caseless && (name.equals("upper") || name.equals("lower")) ? "alpha" : name);
    return negated ? set.complement() : set;
  }

  /** Passes a {@code [:name:]}, if one is next. */
  private @Nullable String posixName() {
    int start = in.at;
    if (in.take("[") && in.seesAny(":.=")) {
      String mark = Character.toString(in.next());
      while (in.peek() != PatternReader.END && !in.sees("]") && !in.sees("[" + mark)) {
        String name = in.since(start + 2);
        if (in.take(mark + "]")) {
          if (!mark.equals(":")) {
            throw new BadPatternException("`" + in.since(start) + "` is not supported");
          }
          return name;
        }
        if (!in.take("\\]") && !in.take("\\\\")) {
          in.next();
        }
      }
    }
    in.at = start;
    return null;
  }

  private int character() {
    int c = in.next();
    if (c == PatternReader.END) {
      throw PatternReader.neverClosed("[");
    }
    if (c != '\\' || in.quoting) {
      return c;
    }
    return in.take("b") ? '\b' : in.escapedCharacter();
  }

  private CharSet property(boolean negated) {
    if (in.peek() == PatternReader.END) {
      throw new BadPatternException("`\\p` needs a property after it, as in `\\p{L}`");
    }
    String name = in.take("{") ? in.until("}", "\\p{") : Character.toString(in.next());
    boolean caret = name.startsWith("^");
    CharSet set = NamedSets.property(name.substring(caret ? 1 : 0));
    return caret != negated ? set.complement() : set;
  }

  private void skip() {
    while (true) {
      if (!in.takeQuoteMark() && !(skipsBlanks && !in.quoting && (in.take(" ") || in.take("\t")))) {
        return;
      }
    }
  }
}
