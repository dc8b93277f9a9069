package linework.backend.runtime;

import java.math.BigDecimal;
import linework.base.source.Code;
import linework.base.source.Digits;
import linework.drawing.scene.Vector;

/** The operations on numbers that are more than one instruction. */
public final class Numbers {
  private Numbers() {}

  public static int divide(int left, int right, long place) {
    if (right == 0) {
      throw byZero(left, place);
    }
    return left / right;
  }

  public static long divide(long left, long right, long place) {
    if (right == 0) {
      throw byZero(left, place);
    }
    return left / right;
  }

  public static int remainder(int left, int right, long place) {
    if (right == 0) {
      throw byZero(left, place);
    }
    return left % right;
  }

  public static long remainder(long left, long right, long place) {
    if (right == 0) {
      throw byZero(left, place);
    }
    return left % right;
  }

  private static Failure byZero(long dividend, long place) {
    return new Failure(
        Code.DIVISION_BY_ZERO,
        "this divides " + dividend + " by zero",
        "check that the number you divide by is not 0 first",
        place);
  }

  public static float sqrt(float value) {
    return (float) Math.sqrt(value);
  }

  public static double sqrt(double value) {
    return Math.sqrt(value);
  }

  public static int sqrt(int value, long place) {
    return (int) sqrt((long) value, place);
  }

  public static long sqrt(long value, long place) {
    if (value < 0) {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "`sqrt` needs an int that is not negative, but this is " + value,
          "no number times itself is negative; check the value before you take its root",
          place);
    }
    // A double rounds a large number, which can make its root one too high.
    long root = (long) Math.sqrt((double) value);
    return root * root > value ? root - 1 : root;
  }

  public static double toFloat(int value) {
    return value;
  }

  public static int toInt(double value, long place) {
    if (!(value > Integer.MIN_VALUE - 1.0 && value < Integer.MAX_VALUE + 1.0)) {
      throw new Failure(
          Code.OUT_OF_RANGE,
          "`toInt` cannot make an int of `" + literal(value) + "`",
          "an int goes from -2147483648 to 2147483647",
          place);
    }
    return (int) value;
  }

  /** A float as a program would write it: with a point, and with no exponent. */
  public static String literal(float value) {
    return Float.isFinite(value) ? plain(Digits.of(value)) : literal((double) value);
  }

  /** A double as a program would write it. */
  public static String literal(double value) {
    if (Double.isFinite(value)) {
      return plain(Digits.of(value));
    }
    return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  }

  private static String plain(String digits) {
    String text = new BigDecimal(digits).stripTrailingZeros().toPlainString();
    return text.contains(".") ? text : text + ".0";
  }

  /** As Firefly3D writes it. */
  public static String literal(Vector v) {
    return "(" + literal(v.x()) + ", " + literal(v.y()) + ", " + literal(v.z()) + ")";
  }
}
