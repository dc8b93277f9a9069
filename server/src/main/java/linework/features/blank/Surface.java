package linework.features.blank;

import linework.drawing.scene.Stage;
import linework.drawing.view.Area;
import linework.drawing.view.Bezier;
import org.jspecify.annotations.Nullable;

/**
 * What strokes are shown on.
 *
 * @param edges null where the view follows the drawing
 */
public record Surface(Stage.@Nullable Box edges) {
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
