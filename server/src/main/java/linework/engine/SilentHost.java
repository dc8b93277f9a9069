package linework.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.LongConsumer;
import linework.runtime.Host;
import linework.scene.Canvas;
import linework.source.Span;

/**
 * A world with no input and no files, which keeps nothing, and only tells that a stroke was made.
 */
public final class SilentHost implements Host, Canvas {
  private final LongConsumer onStroke;

  /** The listener is given each stroke's place. */
  public SilentHost(LongConsumer onStroke) {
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

  @Override
  public Canvas canvas() {
    return this;
  }

  @Override
  public InputStream input() {
    return InputStream.nullInputStream();
  }

  @Override
  public OutputStream output() {
    return OutputStream.nullOutputStream();
  }

  @Override
  public InputStream openForReading(String file) throws IOException {
    throw new IOException("this run has no files");
  }

  @Override
  public OutputStream openForWriting(String file) {
    return OutputStream.nullOutputStream();
  }

  @Override
  public void note(Span span, String message) {}
}
