package linework.drawing.raster;

import java.util.Arrays;

/**
 * Remembers recent long lines, to a quarter of a pixel. A program with millions of them mostly goes
 * over the same ones again, and drawing those again would change nothing.
 */
final class RecentLines {
  private static final int SLOT_BITS = 18;
  private static final double LONG_LINE = 32;

  /** Fewer lines than this are quicker drawn than remembered. */
  private static final int MANY = 10_000;

  private long[] slots = new long[0];
  private long seen;

  boolean isRepeat(double x1, double y1, double x2, double y2) {
    if (Math.abs(x2 - x1) + Math.abs(y2 - y1) < LONG_LINE || ++seen < MANY) {
      return false;
    }
    if (slots.length == 0) {
      slots = new long[1 << SLOT_BITS];
    }
    long key = mix(mix(mix(mix(1, x1), y1), x2), y2);
    int slot = (int) (key >>> (Long.SIZE - SLOT_BITS));
    boolean known = slots[slot] == key;
    slots[slot] = key;
    return known;
  }

  void forget() {
    if (seen >= MANY) {
      Arrays.fill(slots, 0);
    }
    seen = 0;
  }

  private static long mix(long hash, double coordinate) {
    return (Long.rotateLeft(hash, 23) ^ (long) (4 * coordinate)) * 0x9E3779B97F4A7C15L;
  }
}
