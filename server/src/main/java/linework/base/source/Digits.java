package linework.base.source;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Floating-point numbers as text, with the fewest digits that read back as the same number.
 *
 * <p>{@link Double#toString} does that only from Java 19 on, so its text depends on the Java that
 * runs it. So do {@code "" + value} and {@link BigDecimal#valueOf(double)}.
 */
public final class Digits {
  private Digits() {}

  /** In Java's notation: {@code 0.25}, {@code 3.0}, {@code 1.5E-16}. */
  public static String of(double value) {
    return NumberOutput.toString(value, /* useFastWriter= */ true);
  }

  public static String of(float value) {
    return NumberOutput.toString(value, /* useFastWriter= */ true);
  }

  /** As {@link #of(double)}, for a boxed number of any type. */
  public static String of(Number value) {
    if (value instanceof Float) {
      return of(value.floatValue());
    }
    return value instanceof Double ? of(value.doubleValue()) : value.toString();
  }

  /** A finite number as it is written, so that 0.1 is exactly a tenth. */
  public static BigDecimal decimal(double value) {
    return new BigDecimal(of(value)).stripTrailingZeros();
  }

  /** A finite number with no exponent and no needless point: {@code 0.25}, {@code 3}. */
  public static String plain(double value) {
    return decimal(value).toPlainString();
  }

  /** The number with the fewest digits that is within the slack of a value; 0 if that is. */
  public static double roundest(double value, double slack) {
    if (!Double.isFinite(value) || !(Math.abs(value) > Math.abs(slack))) {
      return 0;
    }
    for (int digits = 1; ; digits++) {
      double rounded = new BigDecimal(value, new MathContext(digits)).doubleValue();
      if (Math.abs(rounded - value) <= Math.abs(slack)) {
        return rounded;
      }
    }
  }
}
