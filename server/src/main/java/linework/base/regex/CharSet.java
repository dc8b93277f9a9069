package linework.base.regex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import linework.base.collections.Sorted;

/** A set of code points, as ranges that are in order and do not touch. */
record CharSet(List<Range> ranges) {
  static final CharSet ALL = range(0, Character.MAX_CODE_POINT);

  private static final int[] FIRST_OF_WIDTH = {0, 0x80, 0x800, 0x10000, 0x110000};
  private static final int[] LEAD_OF_WIDTH = {0, 0xC0, 0xE0, 0xF0};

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

  /**
   * Where each byte may stand in the UTF-8 of a member: bit 0 says first, bit 1 second, and so on.
   * Only for ASCII is that exact.
   */
  byte[] placesOfBytes() {
    byte[] places = new byte[256];
    for (Range range : ranges) {
      for (int width = 1; width <= 4; width++) {
        int first = Math.max(range.first, FIRST_OF_WIDTH[width - 1]);
        int last = Math.min(range.last, FIRST_OF_WIDTH[width] - 1);
        for (int place = 0; first <= last && place < width; place++) {
          int shift = 6 * (width - 1 - place);
          int low = first >> shift;
          int high = Math.min(last >> shift, place == 0 ? last : low + 0x3F);
          for (int bits = low; bits <= high; bits++) {
            places[place == 0 ? LEAD_OF_WIDTH[width - 1] | bits : 0x80 | (bits & 0x3F)] |=
                (byte) (1 << place);
          }
        }
      }
    }
    return places;
  }
}
