package linework.run;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import linework.base.source.Span;

/**
 * The time limit of one run or replay. A timer thread enforces it, so nobody has to wait or poll.
 * Get one from {@link #forStalling} or {@link PreviewLimits#deadline()}, and use it once.
 */
public final class Deadline {
  public static final long DEFAULT_STALL_SECONDS = 20;

  public static final Deadline NONE = new Deadline(0, progress -> 0, "", "");

  static final Duration CHECK_INTERVAL = Duration.ofMillis(200);

  private final double seconds;
  private final Stopwatch stopwatch;
  private final String message;
  private final String help;

  /** With 0 seconds, it never passes. */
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
  public static Deadline forStalling(long seconds) {
    return new Deadline(
        (double) seconds,
        new StallStopwatch(),
        "the program worked for "
            + Phrases.number(seconds)
            + " s without drawing, pausing, reading or writing",
        "look for a loop or a search that never ends; if it needs more time, raise the limit with `--max-seconds`, where 0 means none");
  }

  /** Calls {@code stop} on the timer's thread if the time runs out before the work is done. */
  void enforce(CompletableFuture<?> work, LongSupplier progress, Runnable stop) {
    if (seconds == 0) {
      return;
    }
    Runnable check =
        () -> {
          if (work.isDone()) {
            return;
          }
          if (stopwatch.nanos(progress.getAsLong()) >= seconds * 1e9) {
            stop.run();
          } else {
            enforce(work, progress, stop);
          }
        };
    CompletableFuture.delayedExecutor(CHECK_INTERVAL.toNanos(), NANOSECONDS, Runnable::run)
        .execute(check);
  }

  Diagnostic error(Span stoppedAt) {
    return Diagnostic.of(Code.LIMIT, stoppedAt, message).withHelp(help);
  }
}
