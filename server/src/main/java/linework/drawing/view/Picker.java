package linework.drawing.view;

import java.util.OptionalInt;
import linework.drawing.geometry.LineSegment;

/** A pen that finds the stroke under the pointer. */
public final class Picker implements Pen {
  /** How many pixels the pointer may be from a stroke. */
  private static final double REACH = 7;

  /** Distances that differ by fewer pixels than this count as equal. */
  private static final double TIE = 0.01;

  /** Rounding must not put one of two lines in the same place behind the other. */
  private static final double SAME_DEPTH = 1e-9;

  private final double x;
  private final double y;
  private double distance = REACH;
  private double nearness = Double.NEGATIVE_INFINITY;
  private OptionalInt picked = OptionalInt.empty();

  Picker(double x, double y) {
    this.x = x;
    this.y = y;
  }

  /** The stroke nearest to a pixel. Of strokes that lie on each other, it is the one on top. */
  public static OptionalInt pick(StrokeSource strokes, Viewport viewport, double x, double y) {
    Picker picker = new Picker(x, y);
    viewport.clippedTo(picker.reach()).draw(strokes, picker);
    return picker.picked;
  }

  Area reach() {
    return Area.around(x, y, REACH);
  }

  OptionalInt picked() {
    return picked;
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    LineSegment line = new LineSegment(x1, y1, x2, y2);
    double off = line.distanceTo(x, y, 0);
    double near = near1 + line.nearestShare(x, y, 0) * (near2 - near1);
    if (off < distance - TIE || (off < distance + TIE && near >= nearness - SAME_DEPTH)) {
      distance = Math.min(distance, off);
      nearness = near;
      picked = OptionalInt.of(stroke);
    }
  }
}
