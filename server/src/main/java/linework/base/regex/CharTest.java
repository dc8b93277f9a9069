package linework.base.regex;

import java.util.Arrays;
import linework.base.source.Utf8;

/** A {@link CharSet} in the form that is quickest to match against UTF-8. */
final class CharTest {
  private final byte[] places;

  /** The first code point of each range, and the one after its last. */
  private final int[] bounds;

  /** A bit for each code point of two bytes, where most alphabets are. */
  private final long[] twoByteMembers = new long[0x800 / Long.SIZE];

  CharTest(CharSet set) {
    places = set.placesOfBytes();
    bounds = new int[2 * set.ranges().size()];
    int count = 0;
    for (CharSet.Range range : set.ranges()) {
      bounds[count++] = range.first();
      bounds[count++] = range.last() + 1;
      for (int c = Math.max(range.first(), 0x80); c <= Math.min(range.last(), 0x7FF); c++) {
        twoByteMembers[c / Long.SIZE] |= 1L << c;
      }
    }
  }

  boolean mayStartWith(byte first) {
    return (places[first & 0xFF] & 1) != 0;
  }

  /** The first offset at which a member may start, or else the end. */
  int skipOthers(byte[] bytes, int from, int end) {
    int at = from;
    while (at < end && !mayStartWith(bytes[at])) {
      at++;
    }
    return at;
  }

  /** The offset after a member, or the same offset where there is none. */
  int after(Search search, int at) {
    if (at == search.end || !mayStartWith(search.bytes[at])) {
      return at;
    }
    return search.bytes[at] >= 0 ? at + 1 : afterWide(search.bytes, at);
  }

  /** The offset after as many members as there are, up to a limit. */
  int after(Search search, int from, int limit) {
    byte[] bytes = search.bytes;
    int at = from;
    // ASCII first, in a loop that has little else to decide.
    int last = from + Math.min(limit, search.end - from);
    while (at < last && bytes[at] >= 0 && places[bytes[at]] != 0) {
      at++;
    }
    for (int count = at - from; count < limit; count++) {
      int after = after(search, at);
      if (after == at) {
        break;
      }
      at = after;
    }
    return at;
  }

  private int afterWide(byte[] bytes, int at) {
    return contains(Utf8.codePointAt(bytes, at)) ? at + Utf8.width(bytes[at]) : at;
  }

  private boolean contains(int wide) {
    if (wide < 0x800) {
      return (twoByteMembers[wide / Long.SIZE] & 1L << wide) != 0;
    }
    int found = Arrays.binarySearch(bounds, wide);
    int boundsPassed = found >= 0 ? found + 1 : -found - 1;
    return boundsPassed % 2 == 1;
  }
}
