package linework.drawing.view;

import linework.drawing.scene.Bounds;
import linework.drawing.scene.Scene;

/** Strokes in a program's own coordinates. They may be stored, or made as they are asked for. */
@FunctionalInterface
public interface StrokeSource {
  /**
   * Sends the strokes in the order of drawing, each with a number that names it. The source may
   * skip any group whose box the projector does not {@linkplain Projector#wants want}.
   */
  void sendTo(Projector projector);

  /** A scene's strokes from {@code from} up to, but not including, {@code to}. */
  static StrokeSource of(Scene scene, int from, int to) {
    return projector -> projector.strokes(scene, from, to);
  }

  /** Lines to every corner of a box. A view that shows these lines shows all that is in the box. */
  static StrokeSource cornersOf(Bounds box) {
    return projector -> {
      for (double x : new double[] {box.minX(), box.maxX()}) {
        for (double y : new double[] {box.minY(), box.maxY()}) {
          projector.line(0, x, y, box.minZ(), x, y, box.maxZ(), 0);
        }
      }
    };
  }
}
