package linework.backend.jvm;

import linework.drawing.scene.Canvas;
import linework.drawing.scene.FrameCounter;

/** A canvas that keeps nothing. */
public class SilentCanvas implements Canvas {
  private final FrameCounter counter = new FrameCounter();

  @Override
  public final FrameCounter counter() {
    return counter;
  }

  /** Hears of each stroke, whatever its kind. */
  protected void stroke(long place) {}

  @Override
  public final void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    stroke(place);
  }

  @Override
  public final void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place) {
    stroke(place);
  }

  @Override
  public void pause(long milliseconds) {}

  @Override
  public void clear() {}

  @Override
  public void picture(String name, boolean animated) {}
}
