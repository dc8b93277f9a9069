package linework.features.blank;

import linework.drawing.scene.Stage;
import linework.drawing.view.Area;
import linework.drawing.view.Bezier;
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

  /** Whether any part of a curve is inside the edges. */
  boolean shows(Bezier curve) {
    if (edges == null) {
      return true;
    }
    // An area's y grows downward, and a stage's upward.
    double leastY = edges.bottom();
    double mostY = edges.top();
    return curve.crosses(new Area(edges.left(), leastY, edges.right(), mostY));
  }
}
