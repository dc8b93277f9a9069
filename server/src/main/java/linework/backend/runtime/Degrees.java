package linework.backend.runtime;

/**
 * The sine and cosine of an angle in degrees. They use only arithmetic that IEEE 754 defines, so
 * every machine and back end gets the same bits, and they are exact at multiples of 90.
 */
public final class Degrees {
  private static final double RADIANS_PER_DEGREE = 0.017453292519943295;

  /** Below this, taking out whole quarter turns rounds nothing. */
  private static final double EXACTLY_REDUCIBLE = 1e14;

  private Degrees() {}

  public static double sin(double degrees) {
    return sinAfterQuarters(degrees, 0);
  }

  public static double cos(double degrees) {
    return sinAfterQuarters(degrees, 1);
  }

  public static float sinAsFloat(double degrees) {
    return (float) sin(degrees);
  }

  public static float cosAsFloat(double degrees) {
    return (float) cos(degrees);
  }

  /** The sine times a radius, rounded. */
  public static long sin(long degrees, long radius) {
    return roundedProduct(sin((double) (degrees % 360)), radius);
  }

  /** The cosine times a radius, rounded. */
  public static long cos(long degrees, long radius) {
    return roundedProduct(cos((double) (degrees % 360)), radius);
  }

  /** A half is rounded away from zero, so that a circle's points lie symmetrically. */
  private static long roundedProduct(double sine, long radius) {
    // The sine of 30 degrees comes out just under a half, which would round the wrong way.
    double exact = Math.abs(Math.abs(sine) - 0.5) < 1e-9 ? Math.copySign(0.5, sine) : sine;
    double product = exact * (double) radius;
    return product < 0 ? -Math.round(-product) : Math.round(product);
  }

  private static double sinAfterQuarters(double degrees, int extraQuarters) {
    double angle = Math.abs(degrees) < EXACTLY_REDUCIBLE ? degrees : degrees % 360;
    double quarters = Math.rint(angle * (1.0 / 90));
    double x = (angle - 90 * quarters) * RADIANS_PER_DEGREE;
    long quadrant = (long) quarters + extraQuarters;
    double value = (quadrant & 1) == 0 ? sinNearZero(x) : cosNearZero(x);
    // Subtracting from zero, unlike negating, never gives -0.
    return (quadrant & 2) == 0 ? value : 0 - value;
  }

  // Taylor series, cut where the next term is too small for a double within 45 degrees of zero.

  private static double sinNearZero(double x) {
    double z = x * x;
    double sum = -1 / 1307674368000.0;
    sum = sum * z + 1 / 6227020800.0;
    sum = sum * z - 1 / 39916800.0;
    sum = sum * z + 1 / 362880.0;
    sum = sum * z - 1 / 5040.0;
    sum = sum * z + 1 / 120.0;
    sum = sum * z - 1 / 6.0;
    return x + x * z * sum;
  }

  private static double cosNearZero(double x) {
    double z = x * x;
    double sum = 1 / 20922789888000.0;
    sum = sum * z - 1 / 87178291200.0;
    sum = sum * z + 1 / 479001600.0;
    sum = sum * z - 1 / 3628800.0;
    sum = sum * z + 1 / 40320.0;
    sum = sum * z - 1 / 720.0;
    sum = sum * z + 1 / 24.0;
    sum = sum * z - 1 / 2.0;
    return 1 + z * sum;
  }
}
