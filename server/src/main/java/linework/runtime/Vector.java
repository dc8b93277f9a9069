package linework.runtime;

/** Three doubles: a position, a direction, or Firefly3D's {@code vec3<float>}. */
public record Vector(double x, double y, double z) {
  public static final Vector ZERO = new Vector(0, 0, 0);
  static final Vector X = new Vector(1, 0, 0);
  static final Vector Y = new Vector(0, 1, 0);
  static final Vector Z = new Vector(0, 0, 1);

  public static Vector of(double x, double y, double z) {
    return new Vector(x, y, z);
  }

  /** Equality as IEEE has it, where 0 is -0 and NaN is not itself. */
  public boolean sameAs(Vector other) {
    return x == other.x && y == other.y && z == other.z;
  }

  boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }

  @Override
  public String toString() {
    return "(" + Numbers.literal(x) + ", " + Numbers.literal(y) + ", " + Numbers.literal(z) + ")";
  }
}
