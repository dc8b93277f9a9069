package linework.backend.runtime;

import linework.base.source.Code;

/** A cubic Bézier curve. It holds coordinates and not points, so that it is one allocation. */
public record Curve(long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4) {
  public static final Curve ZERO = new Curve(0, 0, 0, 0, 0, 0, 0, 0);

  public static Curve of(Point a, Point b, Point c, Point d) {
    return new Curve(a.x(), a.y(), b.x(), b.y(), c.x(), c.y(), d.x(), d.y());
  }

  // These two allocate in one place each, as the JIT removes no allocation that a branch chooses.

  public Point point(long index, long place) {
    requirePoint(index, place);
    return new Point(
        index == 0 ? x1 : index == 1 ? x2 : index == 2 ? x3 : x4,
        index == 0 ? y1 : index == 1 ? y2 : index == 2 ? y3 : y4);
  }

  public Curve withPoint(long index, Point point, long place) {
    requirePoint(index, place);
    long x = point.x();
    long y = point.y();
    return new Curve(
        index == 0 ? x : x1, index == 0 ? y : y1,
        index == 1 ? x : x2, index == 1 ? y : y2,
        index == 2 ? x : x3, index == 2 ? y : y3,
        index == 3 ? x : x4, index == 3 ? y : y4);
  }

  private static void requirePoint(long index, long place) {
    if (index < 0 || index > 3) {
      throw noSuchPoint(index, place);
    }
  }

  private static Failure noSuchPoint(long index, long place) {
    return new Failure(
        Code.OUT_OF_RANGE,
        "a Curve has no point " + index,
        "its points are numbered 0 (the start), 1 and 2 (the controls), and 3 (the end)",
        place);
  }

  @Override
  public String toString() {
    return Point.of(x1, y1).toString() + Point.of(x2, y2) + Point.of(x3, y3) + Point.of(x4, y4);
  }
}
