package linework.export;

/** A pen that only measures. A curve counts as the lines between its points, which enclose it. */
final class Ruler implements Pen {
  private double left = Double.POSITIVE_INFINITY;
  private double top = Double.POSITIVE_INFINITY;
  private double right = Double.NEGATIVE_INFINITY;
  private double bottom = Double.NEGATIVE_INFINITY;
  private double length;

  Area extent() {
    return left > right ? new Area(0, 0, 0, 0) : new Area(left, top, right, bottom);
  }

  double length() {
    return length;
  }

  @Override
  public void line(
      double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    include(x1, y1);
    include(x2, y2);
    length += Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
  }

  @Override
  public void curve(double[] points, int rgb) {
    for (int i = 0; i < 6; i += 2) {
      line(points[i], points[i + 1], 0, points[i + 2], points[i + 3], 0, 0);
    }
  }

  private void include(double x, double y) {
    if (x < left || x > right || y < top || y > bottom) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
  }
}
