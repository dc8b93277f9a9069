package linework.drawing.scene;

import linework.drawing.color.Rgb;
import linework.drawing.lsystem.Fractal;

/**
 * Receives a drawing as it is made, on the thread of its run. A {@code place} is the {@link
 * linework.base.source.Span#place() packed span} of the code that drew the stroke, and {@code rgb}
 * is its colour as {@code 0xRRGGBB}.
 */
public interface Canvas {
  /** A line. On a flat stage each z is 0. */
  void line(double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place);

  /** A cubic Bézier curve: its start, two controls and end. */
  void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place);

  /**
   * A picture with too many lines to give one by one, which stands alone in its frame. It counts as
   * one stroke: the diagonal of its box. Only a run that was told to keep fractals makes one.
   */
  default void fractal(Fractal fractal, long place) {
    double[] box = fractal.box();
    line(box[0], box[1], 0, box[2], box[3], 0, Rgb.BLACK, place);
  }

  /** Lets virtual time pass. A viewer's canvas may block here until playback catches up. */
  void pause(long milliseconds);

  void clear();

  /**
   * Starts a picture of its own, to which all that follows belongs.
   *
   * @param animated whether its frames will follow, between pauses and clears
   */
  void picture(String name, boolean animated);

  /** The counter that the run will update. A canvas that needs the counts gives its own. */
  default FrameCounter counter() {
    return new FrameCounter();
  }
}
