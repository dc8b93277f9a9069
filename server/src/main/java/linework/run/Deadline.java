package linework.run;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Ending;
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

  /** Gives the nanoseconds used so far, when it is told how far the program has come. */
  private final LongUnaryOperator stopwatch;

  private final String message;
  private final String help;
  private volatile boolean passed;

  /** With 0 seconds, it never passes. */
  Deadline(double seconds, LongUnaryOperator stopwatch, String message, String help) {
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
        new StallStopwatch()::nanos,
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
          if (stopwatch.applyAsLong(progress.getAsLong()) >= seconds * 1e9) {
            passed = true;
            stop.run();
          } else {
            enforce(work, progress, stop);
          }
        };
    CompletableFuture.delayedExecutor(CHECK_INTERVAL.toNanos(), NANOSECONDS, Runnable::run)
        .execute(check);
  }

  public boolean hasPassed() {
    return passed;
  }

  /**
   * Blames a run's cancelling on this limit. One that ended by itself just in time is left alone.
   */
  Outcome judge(Outcome ended) {
    Span stoppedAt = Objects.requireNonNullElse(ended.stoppedAt(), Span.at(0));
    return passed && ended.ending() == Ending.CANCELLED
        ? ended.failing(Diagnostic.of(Code.LIMIT, stoppedAt, message).withHelp(help))
        : ended;
  }
}
