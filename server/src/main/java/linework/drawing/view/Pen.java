package linework.drawing.view;

/**
 * Receives the visible pieces of strokes, in an image's coordinates. Each piece comes with its
 * stroke's number and colour, and the pieces of one stroke come together.
 */
public interface Pen {
  /** The usual {@link #flatness}. */
  double FLATNESS = 0.05;

  /** An end's nearness is greater the closer it is to the camera, and changes evenly between. */
  void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb);

  /** How many pixels the lines that stand for a curve may stray from it. */
  default double flatness() {
    return FLATNESS;
  }

  /** Whether it has seen enough, so that the source may stop. */
  default boolean isDone() {
    return false;
  }

  /** Hears that a fractal has too many lines in view, and that only some of them were given. */
  default void thinned() {}

  /**
   * A pen that takes a fractal's tiny lines many at a time. Any other gets {@link FractalLines}.
   */
  interface WithSpecks extends Pen {
    /** The side, in pixels, of the square whose lines may be given as one speck. */
    default double grain() {
      return 0.5;
    }

    /**
     * A cluster of tiny lines at (x, y): {@code lines} of them, {@code length} pixels long in all.
     *
     * @param inPatch whether they are part of an inked area, and not of a thin curve
     */
    void speck(double x, double y, double length, double lines, boolean inPatch, int rgb);
  }

  /** A pen that takes curves as curves. Any other gets them as short lines. */
  interface WithCurves extends Pen {
    void curve(int stroke, Bezier curve, int rgb);
  }
}
