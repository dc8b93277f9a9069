package linework.drawing.lsystem;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import linework.base.source.Digits;

/**
 * What some actions do to a turtle that starts at the origin, to as many digits as a zoom needs: it
 * ends at (x, y), and a step of 1 then takes it along (stepX, stepY).
 *
 * @param color the colour that it ends with, or {@link ColorMix#INHERITED} if no action chose one
 */
public record Motion(BigDecimal x, BigDecimal y, BigDecimal stepX, BigDecimal stepY, int color) {
  public static final Motion NONE = new Motion(ZERO, ZERO, ONE, ZERO);

  private static final BigDecimal QUARTER_TURN = BigDecimal.valueOf(90);

  public Motion(BigDecimal x, BigDecimal y, BigDecimal stepX, BigDecimal stepY) {
    this(x, y, stepX, stepY, ColorMix.INHERITED);
  }

  static Motion recolor(int rgb) {
    return new Motion(ZERO, ZERO, ONE, ZERO, rgb);
  }

  public static Motion forward(double distance) {
    return new Motion(new BigDecimal(distance), ZERO, ONE, ZERO);
  }

  /** The factor counts as it was written, so that {@code scale(10)} undoes {@code scale(0.1)}. */
  static Motion scale(double factor) {
    return new Motion(ZERO, ZERO, Digits.decimal(factor), ZERO);
  }

  /** Exact at right angles. Like the turtle's, an angle has 12 decimals. */
  static Motion turn(double degrees, MathContext digits) {
    BigDecimal[] split =
        Digits.decimal(degrees % 360)
            .setScale(12, RoundingMode.HALF_EVEN)
            .divideAndRemainder(QUARTER_TURN);
    Motion turn =
        split[1].signum() == 0
            ? NONE
            : byRadians(split[1].multiply(halfPi(digits)).divide(QUARTER_TURN, digits), digits);
    for (int quarter = 0; quarter < Math.floorMod(split[0].intValue(), 4); quarter++) {
      turn = new Motion(ZERO, ZERO, turn.stepY.negate(), turn.stepX);
    }
    return turn;
  }

  /** This motion followed by {@code next}. */
  public Motion then(Motion next, MathContext digits) {
    return new Motion(
        sum(x, sum(stepX.multiply(next.x), stepY.multiply(next.y).negate(), digits), digits),
        sum(y, sum(stepY.multiply(next.x), stepX.multiply(next.y), digits), digits),
        sum(stepX.multiply(next.stepX), stepY.multiply(next.stepY).negate(), digits),
        sum(stepY.multiply(next.stepX), stepX.multiply(next.stepY), digits),
        ColorMix.resolve(next.color, color));
  }

  /** This motion with a step of no length, as when a double's scale has run down to 0. */
  Motion halted() {
    return new Motion(x, y, ZERO, ZERO, color);
  }

  /** Adding a zero such as 0.000 would pad the sum with digits, and right angles give many. */
  private static BigDecimal sum(BigDecimal a, BigDecimal b, MathContext digits) {
    BigDecimal sum =
        a.signum() == 0 ? b.round(digits) : b.signum() == 0 ? a.round(digits) : a.add(b, digits);
    return sum.signum() == 0 ? ZERO : sum;
  }

  /** The Taylor series of the cosine and the sine take the terms xⁿ / n! in turn. */
  private static Motion byRadians(BigDecimal angle, MathContext digits) {
    BigDecimal negligible = ONE.scaleByPowerOfTen(-digits.getPrecision());
    BigDecimal[] sums = {ZERO, ZERO};
    BigDecimal term = ONE;
    for (int n = 0; term.abs().compareTo(negligible) > 0; n++) {
      sums[n % 2] = sums[n % 2].add(n % 4 < 2 ? term : term.negate(), digits);
      term = term.multiply(angle, digits).divide(BigDecimal.valueOf(n + 1L), digits);
    }
    return new Motion(ZERO, ZERO, sums[0], sums[1]);
  }

  /** Each step from x to x + cos x triples the digits that are right. */
  private static BigDecimal halfPi(MathContext digits) {
    BigDecimal angle = Digits.decimal(Math.PI / 2);
    for (int right = 15; right < digits.getPrecision(); right *= 3) {
      angle = angle.add(byRadians(angle, digits).stepX, digits);
    }
    return angle;
  }
}
