package linework.backend.runtime;

/** Firefly's {@code vec2}: two floats packed into a long, so that arithmetic allocates nothing. */
public final class Vec2 {
  private Vec2() {}

  public static long of(float x, float y) {
    return (long) Float.floatToRawIntBits(x) << 32
        | Integer.toUnsignedLong(Float.floatToRawIntBits(y));
  }

  public static float x(long v) {
    return Float.intBitsToFloat((int) (v >>> 32));
  }

  public static float y(long v) {
    return Float.intBitsToFloat((int) v);
  }

  public static long add(long a, long b) {
    return of(x(a) + x(b), y(a) + y(b));
  }

  public static long subtract(long a, long b) {
    return of(x(a) - x(b), y(a) - y(b));
  }

  public static long multiply(long a, long b) {
    return of(x(a) * x(b), y(a) * y(b));
  }

  public static long divide(long a, long b) {
    return of(x(a) / x(b), y(a) / y(b));
  }

  public static long negate(long v) {
    return of(-x(v), -y(v));
  }

  public static String literal(long v) {
    return "[" + Numbers.literal(x(v)) + ", " + Numbers.literal(y(v)) + "]";
  }
}
