package linework.drawing.view;

import linework.drawing.geometry.Distance;

/** A pen that only measures. A curve counts as the lines between its points, which enclose it. */
public final class Ruler implements Pen.WithCurves, Pen.WithSpecks {
  private double left = Double.POSITIVE_INFINITY;
  private double top = Double.POSITIVE_INFINITY;
  private double right = Double.NEGATIVE_INFINITY;
  private double bottom = Double.NEGATIVE_INFINITY;
  private double length;

  boolean isEmpty() {
    return left > right;
  }

  public Area extent() {
    return isEmpty() ? new Area(0, 0, 0, 0) : new Area(left, top, right, bottom);
  }

  public double length() {
    return length;
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    include(x1, y1);
    include(x2, y2);
    length += Distance.of(x2 - x1, y2 - y1);
  }

  @Override
  public void curve(int stroke, Bezier curve, int rgb) {
    line(stroke, curve.x1(), curve.y1(), 0, curve.x2(), curve.y2(), 0, rgb);
    line(stroke, curve.x2(), curve.y2(), 0, curve.x3(), curve.y3(), 0, rgb);
    line(stroke, curve.x3(), curve.y3(), 0, curve.x4(), curve.y4(), 0, rgb);
  }

  /** A speck reports its lines' full length, so a coarse grain loses nothing and is quicker. */
  @Override
  public double grain() {
    return 64;
  }

  @Override
  public void speck(
      double x, double y, double lengthOfLines, double lines, boolean inPatch, int rgb) {
    include(x, y);
    length += lengthOfLines;
  }

  @Override
  public void thinned() {
    length = Double.POSITIVE_INFINITY;
  }

  /** Grows the {@link #extent} to hold a point. */
  public void include(double x, double y) {
    if (x < left || x > right || y < top || y > bottom) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
  }
}
