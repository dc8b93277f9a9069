package linework.drawing.view;

import linework.drawing.geometry.Distance;
import linework.drawing.scene.Scene;

/** A cubic Bézier curve: its start, two controls and end. */
public record Bezier(
    double x1, double y1, double x2, double y2, double x3, double y3, double x4, double y4) {
  private static final int PIECES_TO_MEASURE = 256;

  public static Bezier of(Scene scene, int stroke) {
    return new Bezier(
        scene.x(stroke, 0),
        scene.y(stroke, 0),
        scene.x(stroke, 1),
        scene.y(stroke, 1),
        scene.x(stroke, 2),
        scene.y(stroke, 2),
        scene.x(stroke, 3),
        scene.y(stroke, 3));
  }

  /** The length of a chain of lines that strays about {@code flatness} from the curve. */
  public double length(double flatness) {
    Ruler ruler = new Ruler();
    flatten((int) Math.min(PIECES_TO_MEASURE, piecesFor(flatness)), 0, 0, ruler);
    return ruler.length();
  }

  /** The length of the curve's parts that lie inside an area. */
  public double lengthIn(Area area) {
    Ruler ruler = new Ruler();
    // A pen that takes no curves is given short lines along them.
    Pen lines =
        (stroke, ax, ay, nearA, bx, by, nearB, rgb) -> ruler.line(0, ax, ay, 0, bx, by, 0, 0);
    new Clipper(area, lines).curve(0, this, 0);
    return ruler.length();
  }

  /** Whether all four points are inside an area, and so the whole curve is. */
  public boolean isWithin(Area area) {
    return area.contains(x1, y1)
        && area.contains(x2, y2)
        && area.contains(x3, y3)
        && area.contains(x4, y4);
  }

  /**
   * Whether any of the curve is in an area. The curve's box would not tell: an arc may go round the
   * area.
   */
  public boolean crosses(Area area) {
    return area.contains(x1, y1) || lengthIn(area) > 0;
  }

  /** The box around the four points, which holds the whole curve. */
  Area box() {
    return new Area(
        Math.min(Math.min(x1, x2), Math.min(x3, x4)),
        Math.min(Math.min(y1, y2), Math.min(y3, y4)),
        Math.max(Math.max(x1, x2), Math.max(x3, x4)),
        Math.max(Math.max(y1, y2), Math.max(y3, y4)));
  }

  /** The same curve, drawn from its end to its start. */
  private Bezier reversed() {
    return new Bezier(x4, y4, x3, y3, x2, y2, x1, y1);
  }

  /** De Casteljau's construction. */
  Bezier firstHalf() {
    return new Bezier(
        x1,
        y1,
        (x1 + x2) / 2,
        (y1 + y2) / 2,
        (x1 + 2 * x2 + x3) / 4,
        (y1 + 2 * y2 + y3) / 4,
        ((x1 + x4) + 3 * (x2 + x3)) / 8,
        ((y1 + y4) + 3 * (y2 + y3)) / 8);
  }

  Bezier secondHalf() {
    return reversed().firstHalf().reversed();
  }

  /** How many lines it takes to stray no further than this from the curve, by Wang's formula. */
  public double piecesFor(double flatness) {
    if (isEnd(x2, y2) && isEnd(x3, y3)) {
      return 1;
    }
    double bend =
        Math.max(
            Distance.of(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3),
            Distance.of(x2 - 2 * x3 + x4, y2 - 2 * y3 + y4));
    return 1 + Math.floor(Math.sqrt(0.75 * bend / flatness));
  }

  /** Draws the curve as {@code pieces} lines. */
  public void flatten(int pieces, int stroke, int rgb, Pen pen) {
    double x = x1;
    double y = y1;
    for (int piece = 1; piece <= pieces; piece++) {
      double t = (double) piece / pieces;
      double nextX = at(t, x1, x2, x3, x4);
      double nextY = at(t, y1, y2, y3, y4);
      pen.line(stroke, x, y, 0, nextX, nextY, 0, rgb);
      x = nextX;
      y = nextY;
    }
  }

  private boolean isEnd(double x, double y) {
    return (x == x1 && y == y1) || (x == x4 && y == y4);
  }

  private static double at(double t, double a, double b, double c, double d) {
    double s = 1 - t;
    return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
  }
}
