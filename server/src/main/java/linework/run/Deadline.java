package linework.run;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Ending;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Digits;
import linework.base.source.Span;
import linework.base.threads.DeepThreads;

/**
 * The time limit of one run or replay. A timer thread enforces it, so nobody has to wait or poll.
 * Get one from {@link #forStalling} or {@link PreviewLimits#deadline()}, and use it once.
 */
public final class Deadline {
  public static final double DEFAULT_STALL_SECONDS = 20;

  public static final Deadline NONE = new Deadline(0, (progress, thread) -> 0, "", "");

  static final Duration CHECK_INTERVAL = Duration.ofMillis(200);

  private static final ScheduledExecutorService TIMER =
      Executors.newSingleThreadScheduledExecutor(new DeepThreads("linework-deadline"));

  /** Gives the nanoseconds used so far, by a program that has come this far on this thread. */
  interface Stopwatch {
    long nanos(long progress, Thread thread);
  }

  private final double seconds;
  private final Stopwatch stopwatch;
  private final String message;
  private final String help;
  private volatile boolean passed;

  /** A deadline of 0 seconds never passes. */
  Deadline(double seconds, Stopwatch stopwatch, String message, String help) {
    this.seconds = seconds;
    this.stopwatch = stopwatch;
    this.message = message;
    this.help = help;
  }

  /**
   * The command line's limit, on work with nothing to show for it.
   *
   * @param seconds 0 for no limit
   */
  public static Deadline forStalling(double seconds) {
    StallStopwatch stalled = new StallStopwatch();
    return new Deadline(
        seconds,
        (progress, thread) -> stalled.nanos(progress),
        "the program worked for "
            + Digits.plain(seconds)
            + " s without drawing, pausing, reading or writing",
        "look for a loop or a search that never ends; if it needs more time, raise the limit with `--max-seconds`, where 0 means none");
  }

  /** Does the work on this thread, and calls {@code stop} on the timer's if the time runs out. */
  <T> T enforce(Supplier<T> work, LongSupplier progress, Runnable stop) {
    if (seconds == 0) {
      return work.get();
    }
    Thread worker = Thread.currentThread();
    Runnable check =
        () -> {
          if (!passed && stopwatch.nanos(progress.getAsLong(), worker) >= seconds * 1e9) {
            passed = true;
            stop.run();
          }
        };
    long interval = CHECK_INTERVAL.toNanos();
    Future<?> checks = TIMER.scheduleWithFixedDelay(check, interval, interval, NANOSECONDS);
    try {
      return work.get();
    } finally {
      // A waiting check would keep the run's drawing in memory.
      checks.cancel(false);
    }
  }

  public boolean hasPassed() {
    return passed;
  }

  /**
   * Gives a run that this deadline cancelled its error. A run that ended just in time gets none.
   */
  Outcome judge(Outcome ended) {
    Span stoppedAt = Objects.requireNonNullElse(ended.stoppedAt(), Span.at(0));
    return passed && ended.ending() == Ending.CANCELLED
        ? ended.failing(Diagnostic.of(Code.LIMIT, stoppedAt, message).withHelp(help))
        : ended;
  }
}
