package linework.regex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A set of code points, as ranges that are in order and do not touch. */
record CharSet(List<Range> ranges) {
  static final CharSet ALL = range(0, Character.MAX_CODE_POINT);

  /** Both ends are included. */
  record Range(int first, int last) {}

  static CharSet of(int codePoint) {
    return range(codePoint, codePoint);
  }

  static CharSet range(int first, int last) {
    return new CharSet(List.of(new Range(first, last)));
  }

  /** The set whose ranges run from each character at an even index to the one after it. */
  static CharSet pairs(String ends) {
    List<Range> ranges = new ArrayList<>();
    for (int i = 0; i < ends.length(); i += 2) {
      ranges.add(new Range(ends.charAt(i), ends.charAt(i + 1)));
    }
    return union(ranges);
  }

  static CharSet union(List<Range> ranges) {
    List<Range> sorted = new ArrayList<>(ranges);
    sorted.sort(Comparator.comparingInt(Range::first));
    List<Range> merged = new ArrayList<>();
    for (Range range : sorted) {
      int top = merged.size() - 1;
      if (top < 0 || range.first > merged.get(top).last + 1) {
        merged.add(range);
      } else if (range.last > merged.get(top).last) {
        merged.set(top, new Range(merged.get(top).first, range.last));
      }
    }
    return new CharSet(merged);
  }

  CharSet complement() {
    List<Range> gaps = new ArrayList<>();
    int next = 0;
    for (Range range : ranges) {
      if (range.first > next) {
        gaps.add(new Range(next, range.first - 1));
      }
      next = range.last + 1;
    }
    if (next <= Character.MAX_CODE_POINT) {
      gaps.add(new Range(next, Character.MAX_CODE_POINT));
    }
    return new CharSet(gaps);
  }

  boolean contains(int codePoint) {
    for (Range range : ranges) {
      if (codePoint <= range.last) {
        return codePoint >= range.first;
      }
    }
    return false;
  }

  /** Its only code point, or −1 if it has another number of them. */
  int single() {
    return ranges.size() == 1 && ranges.get(0).first == ranges.get(0).last
        ? ranges.get(0).first
        : -1;
  }

  /** Whether it holds either all the code points beyond ASCII or none of them. */
  boolean treatsNonAsciiAlike() {
    if (ranges.isEmpty()) {
      return true;
    }
    Range top = ranges.get(ranges.size() - 1);
    return top.last < 0x80 || (top.first <= 0x80 && top.last == Character.MAX_CODE_POINT);
  }
}
