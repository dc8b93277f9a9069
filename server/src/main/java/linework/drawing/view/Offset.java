package linework.drawing.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * One term of a point that has more digits than a double, as deep inside a fractal. The point is
 * the exact sum of such terms, each far smaller than the one before.
 */
public record Offset(double x, double y) {
  /** Each term adds 15 digits, so this many terms span the whole range of doubles. */
  static final int MOST = 64;

  /** The terms whose sum is within the tolerance of a point. There is at least one. */
  public static List<Offset> termsOf(BigDecimal x, BigDecimal y, double tolerance) {
    List<Offset> terms = new ArrayList<>();
    BigDecimal leftX = x;
    BigDecimal leftY = y;
    while (true) {
      Offset term = new Offset(leftX.doubleValue(), leftY.doubleValue());
      if (!terms.isEmpty() && Math.abs(term.x) + Math.abs(term.y) <= tolerance) {
        return terms;
      }
      terms.add(term);
      leftX = leftX.subtract(new BigDecimal(term.x));
      leftY = leftY.subtract(new BigDecimal(term.y));
    }
  }
}
