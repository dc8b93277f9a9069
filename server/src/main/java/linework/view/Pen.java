package linework.view;

/**
 * Receives the visible pieces of strokes, in an image's coordinates. Each piece comes with its
 * stroke's number and colour, and the pieces of one stroke come together.
 */
public interface Pen {
  /** An end's nearness is greater the closer it is to the camera, and changes evenly between. */
  void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb);

  /** How many pixels the lines that stand for a curve may stray from it. */
  default double flatness() {
    return 0.05;
  }

  /** Whether it has seen enough, so that the source may stop. */
  default boolean isDone() {
    return false;
  }

  /** A pen that takes curves as curves. Any other gets them as short lines. */
  interface WithCurves extends Pen {
    void curve(int stroke, Bezier curve, int rgb);
  }
}
