package linework.features.debug;

import java.util.function.BooleanSupplier;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Pose;
import linework.backend.runtime.Stop;
import linework.drawing.scene.FrameCounter;
import org.jspecify.annotations.Nullable;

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

  /** The number of strokes in the whole run so far. */
  long strokes() {
    return counter().strokes();
  }

  RunProgress progress(@Nullable Pose pose, String output) {
    FrameCounter now = counter();
    return new RunProgress(
        Math.max(0, now.pictures() - 1),
        now.clears(),
        now.timeInPicture(),
        now.strokesOnCanvas(),
        pose,
        output);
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
