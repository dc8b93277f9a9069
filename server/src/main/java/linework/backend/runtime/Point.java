package linework.backend.runtime;

/** Curve's {@code Point}. */
public record Point(long x, long y) {
  public static final Point ZERO = new Point(0, 0);

  public static Point of(long x, long y) {
    return new Point(x, y);
  }

  public Point withX(long value) {
    return new Point(value, y);
  }

  public Point withY(long value) {
    return new Point(x, value);
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
