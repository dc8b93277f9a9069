package linework.features.debug;

import java.util.function.BooleanSupplier;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Stop;

/** Keeps no strokes, and holds back an animation that goes on and on. */
final class PacedCanvas extends SilentCanvas {
  private static final long UNPACED_MILLISECONDS = 60_000;
  private static final long NAP_MILLISECONDS = 10;

  /**
   * Whether pauses take real time after an animation's first minute. Otherwise an endless one would
   * keep a core busy, and soon be too far ahead to step back in.
   */
  boolean paced;

  private final BooleanSupplier interrupted;

  PacedCanvas(BooleanSupplier interrupted) {
    this.interrupted = interrupted;
  }

  @Override
  public void pause(long milliseconds) {
    if (paced && counter().timeInPicture() >= UNPACED_MILLISECONDS) {
      sleep(milliseconds);
    }
  }

  private void sleep(long milliseconds) {
    try {
      for (long left = milliseconds;
          left > 0 && !interrupted.getAsBoolean();
          left -= NAP_MILLISECONDS) {
        Thread.sleep(Math.min(left, NAP_MILLISECONDS));
      }
    } catch (InterruptedException cancelled) {
      throw Stop.cancelled();
    }
  }
}
