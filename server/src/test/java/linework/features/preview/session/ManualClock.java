package linework.features.preview.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;

/** A scheduler for which time passes only when a test says so. */
public final class ManualClock implements Scheduler {
  private final List<Timer> timers = new ArrayList<>();
  private long now;
  private final Semaphore timersSet = new Semaphore(0);

  private record Timer(long due, FutureTask<?> message) {}

  @Override
  public FutureTask<?> postAfter(Duration delay, Runnable message) {
    Timer timer = new Timer(now + delay.toMillis(), new FutureTask<>(message, true));
    timers.add(timer);
    timersSet.release();
    return timer.message;
  }

  /** Lets time pass, after every message that has been sent so far. */
  public void pass(long milliseconds) {
    EventLoop.ask(
        () -> {
          long end = now + milliseconds;
          for (var timer = next(end); timer.isPresent(); timer = next(end)) {
            now = timer.get().due;
            timer.get().message.run();
          }
          now = end;
          return now;
        });
  }

  /** Returns once something waits for exactly that long from now. */
  public void awaitTimerIn(long milliseconds) throws InterruptedException {
    while (!EventLoop.ask(
        () -> timers.stream().anyMatch(t -> !t.message.isDone() && t.due == now + milliseconds))) {
      timersSet.acquire();
    }
  }

  private Optional<Timer> next(long end) {
    return timers.stream()
        .filter(timer -> !timer.message.isDone() && timer.due <= end)
        .min(Comparator.comparingLong(Timer::due));
  }
}
