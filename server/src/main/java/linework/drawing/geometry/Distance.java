package linework.drawing.geometry;

/** The length of a step along each axis. */
public final class Distance {
  private Distance() {}

  public static double of(double dx, double dy) {
    return of(dx, dy, 0);
  }

  public static double of(double dx, double dy, double dz) {
    double squared = dx * dx + dy * dy + dz * dz;
    // `hypot` is slow, and only needed where the squares leave the range of a double.
    return squared > 1e-300 && squared < 1e300
        ? Math.sqrt(squared)
        : Math.hypot(Math.hypot(dx, dy), dz);
  }
}
