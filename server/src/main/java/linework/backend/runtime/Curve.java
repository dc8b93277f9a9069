package linework.backend.runtime;

import linework.base.source.Code;

/** Curve's {@code Curve}, a cubic Bézier curve: an array of the x and y of each of four points. */
public final class Curve {
  private Curve() {}

  public static long[] of(Point a, Point b, Point c, Point d) {
    return new long[] {a.x(), a.y(), b.x(), b.y(), c.x(), c.y(), d.x(), d.y()};
  }

  /** Spelt out, because {@code clone} costs more than the copying for so short an array. */
  public static long[] copy(long[] c) {
    return new long[] {c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]};
  }

  public static Point point(long[] curve, long index, long place) {
    int x = indexOfX(index, place);
    return new Point(curve[x], curve[x + 1]);
  }

  /** Changes the array, and gives it. */
  public static long[] setPoint(long[] curve, long index, Point point, long place) {
    int x = indexOfX(index, place);
    curve[x] = point.x();
    curve[x + 1] = point.y();
    return curve;
  }

  private static int indexOfX(long point, long place) {
    if (point < 0 || point > 3) {
      throw noSuchPoint(point, place);
    }
    return 2 * (int) point;
  }

  private static Failure noSuchPoint(long index, long place) {
    return new Failure(
        Code.OUT_OF_RANGE,
        "a Curve has no point " + index,
        "its points are numbered 0 (the start), 1 and 2 (the controls), and 3 (the end)",
        place);
  }
}
