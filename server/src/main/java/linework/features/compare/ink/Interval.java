package linework.features.compare.ink;

/** A stretch of a segment, where 0 is its start and 1 its end. */
record Interval(double from, double to) {
  static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Interval NONE = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /**
   * The stretch of a segment that lies within a distance of another. Those points form a capsule: a
   * cylinder with a ball at each end. It is convex, so a line passes through it only once.
   */
  static Interval near(Segment segment, Segment other, double distance) {
    // Measured in distances, the squares below stay in range at any scale.
    double scale = 1 / distance;
    double x = (segment.x1() - other.x1()) * scale;
    double y = (segment.y1() - other.y1()) * scale;
    double z = (segment.z1() - other.z1()) * scale;
    double dx = (segment.x2() - segment.x1()) * scale;
    double dy = (segment.y2() - segment.y1()) * scale;
    double dz = (segment.z2() - segment.z1()) * scale;
    double axisX = (other.x2() - other.x1()) * scale;
    double axisY = (other.y2() - other.y1()) * scale;
    double axisZ = (other.z2() - other.z1()) * scale;
    double squared = axisX * axisX + axisY * axisY + axisZ * axisZ;
    Interval cylinder = NONE;
    if (squared > 0 && squared < Double.POSITIVE_INFINITY) {
      double start = (x * axisX + y * axisY + z * axisZ) / squared;
      double step = (dx * axisX + dy * axisY + dz * axisZ) / squared;
      Interval endless =
          inBall(
              x - axisX * start,
              y - axisY * start,
              z - axisZ * start,
              dx - axisX * step,
              dy - axisY * step,
              dz - axisZ * step);
      // The balls lie inside the cylinder that has no ends.
      if (endless.to < 0 || endless.from > 1) {
        return NONE;
      }
      cylinder = endless.intersection(betweenEnds(start, step));
    }
    return inBall(x, y, z, dx, dy, dz)
        .hull(inBall(x - axisX, y - axisY, z - axisZ, dx, dy, dz))
        .hull(cylinder);
  }

  private boolean isEmpty() {
    return !(from <= to);
  }

  /** Where {@code (x, y, z) + t · (dx, dy, dz)} is at most 1 from the origin. */
  private static Interval inBall(double x, double y, double z, double dx, double dy, double dz) {
    double squared = dx * dx + dy * dy + dz * dz;
    if (squared < 1e-18) {
      return x * x + y * y + z * z <= 1 ? ALL : NONE;
    }
    double nearest = -(x * dx + y * dy + z * dz) / squared;
    double missX = x + dx * nearest;
    double missY = y + dy * nearest;
    double missZ = z + dz * nearest;
    double half = Math.sqrt((1 - (missX * missX + missY * missY + missZ * missZ)) / squared);
    return half >= 0 ? new Interval(nearest - half, nearest + half) : NONE;
  }

  /** Where {@code start + t · step} is from 0 to 1. */
  private static Interval betweenEnds(double start, double step) {
    if (step == 0) {
      return start >= 0 && start <= 1 ? ALL : NONE;
    }
    double first = -start / step;
    double second = (1 - start) / step;
    return new Interval(Math.min(first, second), Math.max(first, second));
  }

  private Interval hull(Interval other) {
    return other.isEmpty()
        ? this
        : new Interval(Math.min(from, other.from), Math.max(to, other.to));
  }

  private Interval intersection(Interval other) {
    return new Interval(Math.max(from, other.from), Math.min(to, other.to));
  }
}
