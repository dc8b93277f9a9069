package linework.backend.runtime.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import linework.backend.runtime.Failure;
import linework.backend.runtime.Numbers;
import linework.backend.runtime.Vec2;
import linework.base.source.Code;
import linework.drawing.scene.Vector;

/** Values as text, and text as a number. */
public final class Numerals {
  private Numerals() {}

  public static Text show(Object value) {
    if (value instanceof Vector v) {
      return Text.of(
          "(" + sixDecimals(v.x()) + ", " + sixDecimals(v.y()) + ", " + sixDecimals(v.z()) + ")");
    }
    return Text.of(value instanceof Double number ? sixDecimals(number) : value.toString());
  }

  public static Text showLiteral(float value) {
    return Text.of(Numbers.literal(value));
  }

  public static Text showLiteral(long vec2) {
    return Text.of(Vec2.literal(vec2));
  }

  /** As C's {@code %.2f}, which keeps the sign of a negative number that rounds to zero. */
  public static Text showTwoDecimals(double value) {
    boolean negative = Math.copySign(1, value) < 0 && !Double.isNaN(value);
    return Text.of((negative ? "-" : "") + rounded(Math.abs(value), 2));
  }

  private static String sixDecimals(double value) {
    String digits = rounded(value, 6);
    int end = digits.length();
    while (digits.charAt(end - 1) == '0' && digits.charAt(end - 2) != '.') {
      end--;
    }
    return digits.substring(0, end);
  }

  /**
   * Rounds the exact binary value, as C does. Java's formatter rounds its shortest decimal form.
   */
  private static String rounded(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Numbers.literal(value);
    }
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** The number after any white space at the start of a text, or 0. */
  public static int toNumber(Text text, Streams streams, long place) {
    byte[] bytes = text.bytes;
    int first = skipSpace(text, text.start);
    boolean negative = first < text.end && bytes[first] == '-';
    int digits = first + (negative || (first < text.end && bytes[first] == '+') ? 1 : 0);
    int at = digits;
    long magnitude = 0;
    for (; at < text.end && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      magnitude = 10 * magnitude + (bytes[at] - '0');
      if (magnitude > Integer.MAX_VALUE + (negative ? 1L : 0)) {
        throw new Failure(
            Code.OUT_OF_RANGE,
            "the number in " + text.quoted() + " is too large",
            "numbers go from -2147483648 to 2147483647",
            place);
      }
    }
    int value = (int) (negative ? -magnitude : magnitude);
    if (skipSpace(text, at > digits ? at : first) < text.end) {
      streams.notes().add(text.quoted() + " is not just a number, and was read as " + value, place);
    }
    return value;
  }

  private static int skipSpace(Text text, int from) {
    int at = from;
    while (at < text.end
        && (text.bytes[at] == ' ' || (text.bytes[at] >= '\t' && text.bytes[at] <= '\r'))) {
      at++;
    }
    return at;
  }
}
