package linework.features.compare.required;

import linework.drawing.scene.Canvas;
import linework.features.compare.ink.Hashes;

/**
 * A canvas that tells a new stroke from one that was drawn before, in either direction and in any
 * frame.
 */
abstract class StrokeSet implements Canvas {
  /** Coordinates are rounded to this many steps a unit, since floats drift as a path goes round. */
  private static final double STEPS = 1e4;

  /** Past this many it starts afresh, so that a huge drawing costs little memory. */
  private static final int MOST_KEPT = 1 << 18;

  private Hashes strokes = new Hashes(0);

  /** Hears of each stroke. A dot where an earlier stroke ends is not new. */
  abstract void stroke(boolean isNew);

  @Override
  public final void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    add(hash(x1, y1, z1), hash(x2, y2, z2), rgb);
  }

  @Override
  public final void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place) {
    long controls = hash((double) x2, (double) y2, 0) + hash((double) x3, (double) y3, 0);
    add(hash((double) x1, (double) y1, 0), hash((double) x4, (double) y4, 0), controls + rgb);
  }

  @Override
  public final void clear() {}

  @Override
  public final void picture(String name, boolean animated) {}

  private void add(long from, long to, long rest) {
    if (strokes.size() > MOST_KEPT) {
      strokes = new Hashes(0);
    }
    boolean isNew = strokes.add(Hashes.mix(from + to + rest));
    if (isNew) {
      strokes.add(Hashes.mix(2 * from + rest));
      strokes.add(Hashes.mix(2 * to + rest));
    }
    stroke(isNew);
  }

  private static long hash(double x, double y, double z) {
    return Hashes.ofPoint(Math.rint(x * STEPS), Math.rint(y * STEPS), Math.rint(z * STEPS));
  }
}
