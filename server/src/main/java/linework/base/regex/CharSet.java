package linework.base.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import linework.base.collections.Sorted;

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
    int index = Sorted.firstWhere(ranges, range -> range.last >= codePoint);
    return index < ranges.size() && ranges.get(index).first <= codePoint;
  }

  /** Which bytes its members may start with in UTF-8. Only for ASCII is that exact. */
  boolean[] firstBytes() {
    boolean[] bytes = new boolean[256];
    for (Range range : ranges) {
      for (int c = range.first; c <= Math.min(range.last, 0x7F); c++) {
        bytes[c] = true;
      }
    }
    Arrays.fill(bytes, 0xC0, 0x100, !ranges.isEmpty() && ranges.get(ranges.size() - 1).last > 0x7F);
    return bytes;
  }

  /** The offset after a character of several bytes if it is a member, or else its own offset. */
  int afterMember(byte[] utf8, int at) {
    return contains(codePointAt(utf8, at)) ? at + width(utf8[at]) : at;
  }

  /** The offset after a member, or the same offset where there is none. */
  int after(boolean[] firstBytes, Search search, int at) {
    if (at == search.end) {
      return at;
    }
    byte first = search.bytes[at];
    return !firstBytes[first & 0xFF] ? at : first >= 0 ? at + 1 : afterMember(search.bytes, at);
  }

  /** The offset after as many members as there are, up to a limit. */
  int after(boolean[] firstBytes, Search search, int from, int limit) {
    byte[] bytes = search.bytes;
    int at = from;
    // ASCII first, in a loop that has little else to decide.
    int last = from + Math.min(limit, search.end - from);
    while (at < last && bytes[at] >= 0 && firstBytes[bytes[at]]) {
      at++;
    }
    for (int count = at - from; count < limit; count++) {
      int after = after(firstBytes, search, at);
      if (after == at) {
        break;
      }
      at = after;
    }
    return at;
  }

  /** The bytes of the character that starts with this one. */
  static int width(byte lead) {
    return lead >= 0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
  }

  static int codePointAt(byte[] utf8, int at) {
    int width = width(utf8[at]);
    int codePoint = width == 1 ? utf8[at] : utf8[at] & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      codePoint = (codePoint << 6) | (utf8[at + i] & 0x3F);
    }
    return codePoint;
  }
}
