package linework.drawing.view;

/** Passes on to a pen the parts of strokes that lie inside an area. */
record Clipper(Area area, Pen pen) implements Pen.WithCurves {
  /** A piece of a curve on the edge is dropped once it is too small to see. */
  private static final double SPECK = 0.02;

  /** A curve that needs more lines is halved first. Zoomed far in, most of it is out of view. */
  private static final int MOST_PIECES = 256;

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    if (area.contains(x1, y1) && area.contains(x2, y2)) {
      pen.line(stroke, x1, y1, near1, x2, y2, near2, rgb);
    } else if (Double.isFinite((x2 - x1) + (y2 - y1))) {
      cutLine(stroke, new double[] {x1, y1, near1, x2, y2, near2}, rgb);
    }
  }

  private void cutLine(int stroke, double[] ends, int rgb) {
    if (cut(ends, 0, area.left(), area.right()) && cut(ends, 1, area.top(), area.bottom())) {
      pen.line(stroke, ends[0], ends[1], ends[2], ends[3], ends[4], ends[5], rgb);
    }
  }

  /** A curve on the edge is halved until each part is inside or outside. */
  @Override
  public void curve(int stroke, Bezier curve, int rgb) {
    Area box = curve.box();
    double size = Math.max(box.width(), box.height());
    if (!area.meets(box) || !Double.isFinite(size)) {
      return;
    }
    if (pen instanceof Pen.WithCurves curves) {
      if (curve.isWithin(area)) {
        curves.curve(stroke, curve, rgb);
      } else if (size > SPECK) {
        halve(stroke, curve, rgb);
      }
      return;
    }
    double pieces = curve.piecesFor(pen.flatness());
    if (pieces <= MOST_PIECES) {
      curve.flatten((int) pieces, stroke, rgb, this);
    } else {
      halve(stroke, curve, rgb);
    }
  }

  /** Whether any of a line, given as x and y of its start and then of its end, is in an area. */
  static boolean meets(Area area, double[] line) {
    double[] ends = {line[0], line[1], 0, line[2], line[3], 0};
    return cut(ends, 0, area.left(), area.right()) && cut(ends, 1, area.top(), area.bottom());
  }

  private void halve(int stroke, Bezier curve, int rgb) {
    curve(stroke, curve.firstHalf(), rgb);
    curve(stroke, curve.secondHalf(), rgb);
  }

  /**
   * Shortens a line, in place, to where one of its three coordinates is from low to high.
   *
   * @param ends three coordinates of its start, then three of its end
   * @return whether any of it is left
   */
  static boolean cut(double[] ends, int axis, double low, double high) {
    if ((ends[axis] < low && ends[3 + axis] < low)
        || (ends[axis] > high && ends[3 + axis] > high)) {
      return false;
    }
    for (int end = 0; end < 6; end += 3) {
      double value = ends[end + axis];
      if (value < low || value > high) {
        int other = 3 - end;
        double edge = value < low ? low : high;
        double share = (edge - ends[other + axis]) / (value - ends[other + axis]);
        for (int i = 0; i < 3; i++) {
          ends[end + i] = ends[other + i] + share * (ends[end + i] - ends[other + i]);
        }
        // Rounding would miss the edge by a lot on a line that is 10^19 long.
        ends[end + axis] = edge;
      }
    }
    return true;
  }
}
