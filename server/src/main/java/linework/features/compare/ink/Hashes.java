package linework.features.compare.ink;

import linework.drawing.scene.Scene;

/**
 * A set of the hashes of strokes, for telling which repeat. Each hash is good enough to stand for
 * all that went into it. They lie in one array, where a {@code HashSet} would make millions of
 * objects.
 */
public final class Hashes {
  /** An empty slot holds 0, so the lowest bit of a hash does not count. */
  private long[] slots;

  private int size;

  /** It grows past the expected size if need be. */
  public Hashes(int expected) {
    slots = new long[4 * Integer.highestOneBit(expected + 1)];
  }

  /** The hash of a stroke's colour and points, which is the same in either direction. */
  public static long ofStroke(Scene scene, int stroke) {
    long forward = scene.color(stroke);
    long backward = forward;
    int last = scene.pointCount() - 1;
    for (int point = 0; point <= last; point++) {
      long hash = ofPoint(scene.x(stroke, point), scene.y(stroke, point), scene.z(stroke, point));
      // Each point has a weight, by its place from the start and by its place from the end.
      forward += (2 * point + 1) * hash;
      backward += (2 * (last - point) + 1) * hash;
    }
    return mix(forward) + mix(backward);
  }

  public static long ofPoint(double x, double y, double z) {
    return mix(bitsOf(x) + mix(bitsOf(y) + mix(bitsOf(z))));
  }

  /** Spreads each bit over all the others. */
  public static long mix(long value) {
    long mixed = value + 1;
    mixed = (mixed ^ mixed >>> 32) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    return mixed ^ mixed >>> 32;
  }

  private static long bitsOf(double coordinate) {
    // Adding 0 turns -0 into 0.
    return Double.doubleToLongBits(coordinate + 0.0);
  }

  public int size() {
    return size;
  }

  /** Adds a hash, and returns whether it is new. */
  public boolean add(long hash) {
    long stored = hash | 1;
    int slot = slotOf(stored);
    if (slots[slot] == stored) {
      return false;
    }
    slots[slot] = stored;
    if (2 * ++size > slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long each : old) {
        slots[slotOf(each)] = each;
      }
    }
    return true;
  }

  private int slotOf(long stored) {
    int slot = (int) (stored >>> 1) & (slots.length - 1);
    while (slots[slot] != 0 && slots[slot] != stored) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
