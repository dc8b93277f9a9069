package linework.preview.picture;

import java.util.function.IntToDoubleFunction;

/** One coordinate of a Bézier curve: that of its start, its two controls and its end. */
public record Cubic(double a, double b, double c, double d) {
  public static Cubic of(IntToDoubleFunction point) {
    return new Cubic(
        point.applyAsDouble(0),
        point.applyAsDouble(1),
        point.applyAsDouble(2),
        point.applyAsDouble(3));
  }

  public double at(double t) {
    double u = 1 - t;
    return u * u * (u * a + 3 * t * b) + t * t * (3 * u * c + t * d);
  }

  /** How far it is from changing evenly. */
  double bend() {
    return Math.max(Math.abs(a - 2 * b + c), Math.abs(b - 2 * c + d));
  }

  boolean misses(double low, double high) {
    return (a < low && b < low && c < low && d < low)
        || (a > high && b > high && c > high && d > high);
  }
}
