package linework.features.compare.hint;

import java.util.Arrays;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.Segment;

/**
 * The centre and the size of some ink, as seen along an axis. Both come from its convex hull (they
 * are its Steiner point and its mean width), so they turn with the ink, and drawing a line again
 * changes neither.
 */
record ShapeOutline(Vector centre, double size) {
  private static final int DIRECTIONS = 90;

  static ShapeOutline of(Ink ink, int axis) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    double[] cos = new double[DIRECTIONS];
    double[] sin = new double[DIRECTIONS];
    Arrays.setAll(cos, i -> Math.cos(Math.PI * i / DIRECTIONS));
    Arrays.setAll(sin, i -> Math.sin(Math.PI * i / DIRECTIONS));
    double[] low = new double[DIRECTIONS];
    double[] high = new double[DIRECTIONS];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    Vector last = null;
    for (Segment segment : ink.segments()) {
      if (!segment.start().equals(last)) {
        widen(low, high, cos, sin, segment.start().along(u), segment.start().along(v));
      }
      last = segment.end();
      widen(low, high, cos, sin, last.along(u), last.along(v));
    }
    double x = 0;
    double y = 0;
    double width = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
      x += (low[i] + high[i]) * cos[i] / DIRECTIONS;
      y += (low[i] + high[i]) * sin[i] / DIRECTIONS;
      width += (high[i] - low[i]) / DIRECTIONS;
    }
    Bounds box = ink.bounds();

    return new ShapeOutline(
        box.middle().with(u, x).with(v, y), width + box.most().minus(box.least()).along(axis));
  }

  private static void widen(
      double[] low, double[] high, double[] cos, double[] sin, double x, double y) {
    for (int i = 0; i < DIRECTIONS; i++) {
      double along = x * cos[i] + y * sin[i];
      low[i] = Math.min(low[i], along);
      high[i] = Math.max(high[i], along);
    }
  }
}
