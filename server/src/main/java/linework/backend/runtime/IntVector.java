package linework.backend.runtime;

/** Firefly3D's {@code vec3<int>}. */
public record IntVector(int x, int y, int z) {
  public static final IntVector ZERO = new IntVector(0, 0, 0);

  public static IntVector of(int x, int y, int z) {
    return new IntVector(x, y, z);
  }

  public boolean sameAs(IntVector other) {
    return x == other.x && y == other.y && z == other.z;
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ", " + z + ")";
  }
}
