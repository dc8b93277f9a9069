package linework.backend.runtime;

import linework.drawing.scene.Vector;

/**
 * Where a firefly or turtle is, and which way it faces. In the plane, every z is 0 but that of
 * {@code up}.
 *
 * @param heading a unit vector, like {@code left} and {@code up}
 */
public record Pose(Vector position, Vector heading, Vector left, Vector up) {
  public static final Pose START = new Pose(Vector.ZERO, Vector.X, Vector.Y, Vector.Z);

  public static Pose inPlane(double x, double y, double headingX, double headingY) {
    return new Pose(
        new Vector(x, y, 0),
        new Vector(headingX, headingY, 0),
        new Vector(0 - headingY, headingX, 0),
        Vector.Z);
  }

  Pose turnedLeft(double cos, double sin) {
    return new Pose(position, mix(heading, cos, left, sin), mix(left, cos, heading, -sin), up);
  }

  Pose turnedUp(double cos, double sin) {
    return new Pose(position, mix(heading, cos, up, sin), left, mix(up, cos, heading, -sin));
  }

  /** Clockwise as the firefly sees it, so that its left side rises. */
  Pose rolledClockwise(double cos, double sin) {
    return new Pose(position, heading, mix(left, cos, up, sin), mix(up, cos, left, -sin));
  }

  /** Takes out what rounding added, so that the axes stay of length 1 and at right angles. */
  Pose straightened() {
    Vector a = withUnitLength(heading);
    Vector b = withUnitLength(left.minus(a.times(left.dot(a))));
    Vector cross =
        new Vector(
            a.y() * b.z() - a.z() * b.y(),
            a.z() * b.x() - a.x() * b.z(),
            a.x() * b.y() - a.y() * b.x());
    return new Pose(position, a, b, cross);
  }

  private static Vector mix(Vector a, double ofA, Vector b, double ofB) {
    return a.times(ofA).plus(b.times(ofB));
  }

  /** One step of Newton's method, which is enough when the length is already almost 1. */
  private static Vector withUnitLength(Vector axis) {
    return axis.times(1.5 - 0.5 * axis.dot(axis));
  }
}
