package linework.preview;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import linework.preview.picture.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * Stops runs that nobody watches. There is one for the whole process, because all documents share
 * its memory.
 */
final class Watchdog {
  private static final long ROUND_MILLISECONDS = 200;

  /** A viewer always has a request open, so this much silence means that it is hidden or gone. */
  private static final double BUSY_IDLE_SECONDS = 3;

  private static final double IDLE_SECONDS = 30;
  private static final long HEAVY_STROKES = 250_000;

  private static final Set<Watch> WATCHES = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean AWAKE = new AtomicBoolean();

  private Watchdog() {}

  static void lookAfter(Watch watch) {
    WATCHES.add(watch);
    wake();
  }

  /** Lets go of the big drawings that nobody is asking about, before another is made. */
  static void makeRoom() {
    for (Watch watch : WATCHES) {
      if (watch.idleSeconds() > 0 && isHeavy(watch.run())) {
        watch.release();
      }
    }
  }

  private static void wake() {
    if (!WATCHES.isEmpty() && AWAKE.compareAndSet(false, true)) {
      CompletableFuture.delayedExecutor(ROUND_MILLISECONDS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(Watchdog::makeRound);
    }
  }

  private static void makeRound() {
    try {
      WATCHES.forEach(Watchdog::visit);
      WATCHES.removeIf(Watch::isClosed);
    } finally {
      AWAKE.set(false);
      wake();
    }
  }

  private static void visit(Watch watch) {
    LiveRun run = watch.run();
    boolean busy =
        run != null && !run.hasEnded() && !run.canvas.isReadyFor(Drawing.BATCH_MILLISECONDS);
    if (watch.idleSeconds() > IDLE_SECONDS) {
      watch.close();
    } else if (watch.idleSeconds() > BUSY_IDLE_SECONDS && (busy || isHeavy(run))) {
      watch.release();
    }
  }

  private static boolean isHeavy(@Nullable LiveRun run) {
    return run != null && run.canvas.weight() > HEAVY_STROKES;
  }
}
