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
}
