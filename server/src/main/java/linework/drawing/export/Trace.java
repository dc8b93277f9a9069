package linework.drawing.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.OutputStream;
import java.util.Arrays;
import linework.drawing.color.Rgb;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Vector;

/**
 * A canvas that writes one event a line and keeps nothing, so a trace can be any length. A failed
 * write is an {@link java.io.UncheckedIOException}.
 */
public final class Trace implements Canvas {
  private final TextOutput text;
  private final boolean single;
  private final boolean spatial;
  private boolean hasStrokes;
  private boolean isInked;
  private boolean wasInkedAtLastPause;
  private boolean hasShownInk;

  // Most lines start where the last one ended, and finding a number's digits is the slow part.
  private final double[] lastValue = new double[3];
  private final byte[][] lastDigits = new byte[3][];

  public Trace(Stage stage, OutputStream out) {
    this.text = new TextOutput(out);
    this.single = stage.singlePrecision();
    this.spatial = stage.medium() == Stage.Medium.SPACE;
    Arrays.fill(lastDigits, new byte[] {'0'});
  }

  /** Writes the whole scene, or the picture that the options choose among several. */
  static void write(ExportJob job, OutputStream out) {
    Scene scene = job.scene();
    Trace trace = new Trace(scene.stage(), out);
    if (job.options().picture() == null) {
      scene.replay(trace);
    } else {
      scene.replay(job.picture(), trace);
    }
    trace.flush();
  }

  @Override
  public void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    isInked = isInked || (new Vector(x1, y1, z1).isFinite() && new Vector(x2, y2, z2).isFinite());
    beginStroke("line");
    point(x1, y1, z1);
    point(x2, y2, z2);
    endStroke(rgb);
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place) {
    isInked = true;
    beginStroke("curve");
    for (long value : new long[] {x1, y1, x2, y2, x3, y3, x4, y4}) {
      text.add(' ').integer(value);
    }
    endStroke(rgb);
  }

  @Override
  public void pause(long milliseconds) {
    wasInkedAtLastPause = isInked;
    hasShownInk |= isInked && milliseconds > 0;
    text.add("pause ").integer(milliseconds).add('\n');
  }

  @Override
  public void clear() {
    isInked = false;
    text.add("clear\n");
  }

  @Override
  public void picture(String name, boolean animated) {
    hasShownInk = showsInk();
    isInked = false;
    text.add("picture ").add(name).add('\n');
  }

  /** Whether it has been given a line or a curve. */
  public boolean hasStrokes() {
    return hasStrokes;
  }

  /** Whether a frame that lasts, or a picture's last frame, has a stroke with defined ends. */
  public boolean showsInk() {
    return hasShownInk || wasInkedAtLastPause || isInked;
  }

  public void flush() {
    text.flush();
  }

  private void beginStroke(String kind) {
    hasStrokes = true;
    text.add(kind);
  }

  /** On a flat stage, black is left unsaid. */
  private void endStroke(int rgb) {
    if (spatial || rgb != Rgb.BLACK) {
      text.add(' ').color(rgb);
    }
    text.add('\n');
  }

  private void point(double x, double y, double z) {
    coordinate(0, x);
    coordinate(1, y);
    if (spatial) {
      coordinate(2, z);
    }
  }

  private void coordinate(int axis, double value) {
    if (value != lastValue[axis]) {
      lastValue[axis] = value;
      lastDigits[axis] = TextOutput.exact(value, single).getBytes(ISO_8859_1);
    }
    text.add(' ').add(lastDigits[axis], 0);
  }
}
