package linework.features.debug;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Pose;
import linework.backend.runtime.Settings;
import org.jspecify.annotations.Nullable;

/** Keeps no strokes, but counts how far the drawing has come. */
final class CountingCanvas extends SilentCanvas {
  private static final long UNPACED_MILLISECONDS = 60_000;
  private static final long NAP_MILLISECONDS = 10;

  /**
   * Whether pauses take real time after an animation's first minute. Otherwise an endless one would
   * keep a core busy, and soon be too far ahead to step back in.
   */
  boolean paced;

  private final BooleanSupplier interrupted;
  private long strokes;
  private long erased;
  private int pictures;
  private long clears;
  private long time;

  CountingCanvas(BooleanSupplier interrupted) {
    this.interrupted = interrupted;
  }

  /** Those of the whole run. */
  long strokes() {
    return strokes;
  }

  RunProgress progress(@Nullable Pose pose, String output) {
    return new RunProgress(Math.max(0, pictures - 1), clears, time, strokes - erased, pose, output);
  }

  @Override
  protected void stroke(long place) {
    strokes++;
  }

  @Override
  public void clear() {
    erased = strokes;
    clears++;
  }

  @Override
  public void picture(String name, boolean animated) {
    erased = strokes;
    pictures++;
    clears = 0;
    time = 0;
  }

  @Override
  public void pause(long milliseconds) {
    if (paced && time >= UNPACED_MILLISECONDS) {
      sleep(milliseconds);
    }
    time += Math.min(milliseconds, Settings.ENDLESS - time);
  }

  private void sleep(long milliseconds) {
    try {
      for (long left = milliseconds;
          left > 0 && !interrupted.getAsBoolean();
          left -= NAP_MILLISECONDS) {
        Thread.sleep(Math.min(left, NAP_MILLISECONDS));
      }
    } catch (InterruptedException cancelled) {
      throw new CancellationException();
    }
  }
}
