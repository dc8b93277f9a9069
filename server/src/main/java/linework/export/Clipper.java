package linework.export;

/** Passes on the parts of strokes that lie inside an area. Parts of a curve are still curves. */
record Clipper(Area area, Pen pen) implements Pen {
  /** A piece of a curve on the edge is dropped once it is too small to see. */
  private static final double SPECK = 0.02;

  /** Liang and Barsky's method: narrow the share of the line that is inside, one axis at a time. */
  @Override
  public void line(
      double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    if (area.contains(x1, y1) && area.contains(x2, y2)) {
      pen.line(x1, y1, near1, x2, y2, near2, rgb);
      return;
    }
    double dx = x2 - x1;
    double dy = y2 - y1;
    double[] share = {0, 1};
    if (Double.isFinite(dx + dy)
        && narrow(share, x1, dx, area.left(), area.right())
        && narrow(share, y1, dy, area.top(), area.bottom())) {
      double from = share[0];
      double to = share[1];
      double dn = near2 - near1;
      pen.line(
          x(x1 + from * dx),
          y(y1 + from * dy),
          near1 + from * dn,
          x(x1 + to * dx),
          y(y1 + to * dy),
          near1 + to * dn,
          rgb);
    }
  }

  /** A curve stays within the box around its points, so it is halved until that box decides. */
  @Override
  public void curve(double[] p, int rgb) {
    double left = Math.min(Math.min(p[0], p[2]), Math.min(p[4], p[6]));
    double right = Math.max(Math.max(p[0], p[2]), Math.max(p[4], p[6]));
    double top = Math.min(Math.min(p[1], p[3]), Math.min(p[5], p[7]));
    double bottom = Math.max(Math.max(p[1], p[3]), Math.max(p[5], p[7]));
    if (area.contains(left, top) && area.contains(right, bottom)) {
      pen.curve(p, rgb);
    } else if (right >= area.left()
        && left <= area.right()
        && bottom >= area.top()
        && top <= area.bottom()
        && Math.max(right - left, bottom - top) > SPECK) {
      halve(p, rgb);
    }
  }

  /** De Casteljau's construction. */
  private void halve(double[] p, int rgb) {
    double[] first = p.clone();
    double[] second = p.clone();
    for (int axis = 0; axis < 2; axis++) {
      double between = (p[2 + axis] + p[4 + axis]) / 2;
      first[2 + axis] = (p[axis] + p[2 + axis]) / 2;
      second[4 + axis] = (p[4 + axis] + p[6 + axis]) / 2;
      first[4 + axis] = (first[2 + axis] + between) / 2;
      second[2 + axis] = (between + second[4 + axis]) / 2;
      first[6 + axis] = (first[4 + axis] + second[2 + axis]) / 2;
      second[axis] = first[6 + axis];
    }
    curve(first, rgb);
    curve(second, rgb);
  }

  private static boolean narrow(
      double[] share, double start, double change, double low, double high) {
    if (change == 0) {
      return start >= low && start <= high;
    }
    double a = (low - start) / change;
    double b = (high - start) / change;
    share[0] = Math.max(share[0], Math.min(a, b));
    share[1] = Math.min(share[1], Math.max(a, b));
    return share[0] <= share[1];
  }

  // Rounding can leave the end of a very long line outside.
  private double x(double x) {
    return Math.max(area.left(), Math.min(x, area.right()));
  }

  private double y(double y) {
    return Math.max(area.top(), Math.min(y, area.bottom()));
  }
}
