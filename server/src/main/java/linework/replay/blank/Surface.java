package linework.replay.blank;

import linework.scene.Stage;
import org.jspecify.annotations.Nullable;

/**
 * What strokes are shown on.
 *
 * @param edges null where the view follows the drawing
 * @param color as {@code 0xRRGGBB}; null where there is none, as in a transparent image
 */
public record Surface(Stage.@Nullable Box edges, @Nullable Integer color) {
  /** Colours this close in red, in green and in blue look the same in a thin line. */
  private static final int SAME_COLOR = 12;

  /** After this many halvings, what is left of a curve is far smaller than a pixel. */
  private static final int MOST_HALVINGS = 40;

  /** Black is never hidden, because on dark paper it is drawn light. */
  boolean hides(int rgb) {
    if (color == null || rgb == 0) {
      return false;
    }
    for (int shift = 0; shift < 24; shift += 8) {
      if (Math.abs((rgb >> shift & 255) - (color >> shift & 255)) > SAME_COLOR) {
        return false;
      }
    }
    return true;
  }

  /** Whether any part of a cubic curve, given by its four x and its four y, is inside the edges. */
  boolean shows(double[] x, double[] y) {
    return edges == null || crosses(edges, x, y, 0);
  }

  /**
   * A box around the curve would not do: a huge circle goes all round the canvas, and misses it.
   */
  private static boolean crosses(Stage.Box box, double[] x, double[] y, int halvings) {
    if (misses(x, box.left(), box.right()) || misses(y, box.bottom(), box.top())) {
      return false;
    }
    boolean startsInside =
        box.left() <= x[0] && x[0] <= box.right() && box.bottom() <= y[0] && y[0] <= box.top();
    return startsInside
        || halvings == MOST_HALVINGS
        || crosses(box, half(x[0], x[1], x[2], x[3]), half(y[0], y[1], y[2], y[3]), halvings + 1)
        || crosses(box, half(x[3], x[2], x[1], x[0]), half(y[3], y[2], y[1], y[0]), halvings + 1);
  }

  private static boolean misses(double[] p, double low, double high) {
    return Math.max(Math.max(p[0], p[1]), Math.max(p[2], p[3])) < low
        || Math.min(Math.min(p[0], p[1]), Math.min(p[2], p[3])) > high;
  }

  /** De Casteljau's points for the half that starts at {@code a}. */
  private static double[] half(double a, double b, double c, double d) {
    return new double[] {a, (a + b) / 2, (a + 2 * b + c) / 4, (a + 3 * (b + c) + d) / 8};
  }
}
