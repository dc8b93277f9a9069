package linework.engine;

import java.util.function.LongConsumer;
import linework.scene.Canvas;

/** A canvas that keeps nothing, and only tells that a stroke was made. */
public final class SilentCanvas implements Canvas {
  private final LongConsumer onStroke;

  /** The listener is given each stroke's place. */
  public SilentCanvas(LongConsumer onStroke) {
    this.onStroke = onStroke;
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, long place) {
    onStroke.accept(place);
  }

  @Override
  public void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    onStroke.accept(place);
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, long place) {
    onStroke.accept(place);
  }

  @Override
  public void pause(long milliseconds) {}

  @Override
  public void clear() {}

  @Override
  public void picture(String name, boolean animated) {}
}
