package linework.features.preview.session;

import java.time.Duration;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** A timer on the event loop. Starting it again replaces what it was waiting to do. */
final class Timeout {
  private final Scheduler scheduler;
  private @Nullable Future<?> pending;
  private boolean passed;

  Timeout(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  void start(Duration delay, Runnable then) {
    cancel();
    pending =
        scheduler.postAfter(
            delay,
            () -> {
              passed = true;
              then.run();
            });
  }

  void cancel() {
    passed = false;
    if (pending != null) {
      pending.cancel(false);
    }
  }

  boolean hasPassed() {
    return passed;
  }
}
