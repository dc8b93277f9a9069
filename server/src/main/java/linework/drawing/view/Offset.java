package linework.drawing.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * One term of a point that has more digits than a double, as deep inside a fractal. The point is
 * the exact sum of such terms, each far smaller than the one before.
 */
public record Offset(double x, double y) {
  /** Each adds 15 digits, so this many span all that doubles can. */
  static final int MOST = 64;

  /** At least one term, and as many as bring their sum this close to a point. */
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
