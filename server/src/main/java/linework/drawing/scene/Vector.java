package linework.drawing.scene;

import linework.drawing.geometry.Distance;

/** A point, a direction, or Firefly3D's {@code vec3<float>}. In a flat drawing z is 0. */
public record Vector(double x, double y, double z) {
  public static final Vector ZERO = new Vector(0, 0, 0);
  public static final Vector X = new Vector(1, 0, 0);
  public static final Vector Y = new Vector(0, 1, 0);
  public static final Vector Z = new Vector(0, 0, 1);

  public static Vector of(double x, double y, double z) {
    return new Vector(x, y, z);
  }

  /** Equality as IEEE has it, where 0 is -0 and NaN is not itself. */
  public boolean sameAs(Vector other) {
    return x == other.x && y == other.y && z == other.z;
  }

  public Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  public Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  public Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double length() {
    return Distance.of(x, y, z);
  }

  /** The same direction with a length of 1. Zero stays zero. */
  public Vector unit() {
    double length = length();
    return length == 0 ? ZERO : new Vector(x / length, y / length, z / length);
  }

  /** Its x, y or z, for 0, 1 or 2. */
  public double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Vector with(int axis, double value) {
    return new Vector(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }
}
