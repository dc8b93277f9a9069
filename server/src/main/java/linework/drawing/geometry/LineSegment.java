package linework.drawing.geometry;

/** Measures how far points are from the straight line between two ends, flat or in space. */
public final class LineSegment {
  private final double x1;
  private final double y1;
  private final double z1;
  private final double dx;
  private final double dy;
  private final double dz;

  /** 1 / length. Multiplying by it twice stays in range where the squared length would not. */
  private final double inverse;

  public LineSegment(double x1, double y1, double x2, double y2) {
    this(x1, y1, 0, x2, y2, 0);
  }

  public LineSegment(double x1, double y1, double z1, double x2, double y2, double z2) {
    this.x1 = x1;
    this.y1 = y1;
    this.z1 = z1;
    dx = x2 - x1;
    dy = y2 - y1;
    dz = z2 - z1;
    inverse = 1 / Distance.of(dx, dy, dz);
  }

  /** Where it comes nearest to a point: from 0 at its start to 1 at its end. */
  public double nearestShare(double x, double y, double z) {
    double share =
        ((x - x1) * (dx * inverse) + (y - y1) * (dy * inverse) + (z - z1) * (dz * inverse))
            * inverse;
    // With no length the share is NaN, which gives 0.
    return share > 1 ? 1 : share > 0 ? share : 0;
  }

  public double distanceTo(double x, double y, double z) {
    double share = nearestShare(x, y, z);
    return Distance.of(x - x1 - share * dx, y - y1 - share * dy, z - z1 - share * dz);
  }
}
