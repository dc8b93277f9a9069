package linework.run;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.Outcome.Ending;
import linework.backend.jvm.Run;
import linework.backend.runtime.Host;
import linework.backend.runtime.Settings;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.base.threads.Cancellation;
import linework.compiler.ir.Program;

/** A run under a {@link Deadline}. If the deadline passes, it ends with a {@code limit} error. */
public final class TimedRun {
  private final Run run;
  private final CompletableFuture<Outcome> outcome;

  private TimedRun(Run run, CompletableFuture<Outcome> outcome) {
    this.run = run;
    this.outcome = outcome;
  }

  public static TimedRun start(Program program, Host host, Settings settings, Deadline deadline) {
    Run run = Run.start(program, host, settings);
    AtomicBoolean overdue = new AtomicBoolean();
    deadline.enforce(
        run.outcome(),
        run::progress,
        () -> {
          overdue.set(true);
          run.cancel();
        });
    return new TimedRun(
        run, run.outcome().thenApply(ended -> overdue.get() ? outOfTime(ended, deadline) : ended));
  }

  /** Completes exceptionally only when the host throws, or Linework itself has a fault. */
  public CompletableFuture<Outcome> outcome() {
    return outcome;
  }

  /**
   * Waits for the end, and throws whatever the host threw.
   *
   * @throws CancellationException if this thread is interrupted, which also stops the run
   */
  public Outcome await() {
    try {
      // A copy, so that the outcome itself still says how the run ended.
      return Cancellation.await(outcome.copy());
    } catch (CancellationException interrupted) {
      cancel();
      throw interrupted;
    }
  }

  /** Stops the run within milliseconds, without waiting for it. */
  public void cancel() {
    run.cancel();
  }

  /** The same run, where a fault of Linework's own is logged and becomes the program's error. */
  TimedRun loggingBugs() {
    return new TimedRun(run, outcome.exceptionally(TimedRun::logBug));
  }

  /** A program may end by itself just as its time runs out. Then that ending stands. */
  private static Outcome outOfTime(Outcome ended, Deadline deadline) {
    return ended.ending() == Ending.CANCELLED
        ? ended.failing(deadline.error(Objects.requireNonNullElse(ended.stoppedAt(), Span.at(0))))
        : ended;
  }

  private static Outcome logBug(Throwable bug) {
    if (bug.getCause() instanceof UncheckedIOException unwritten) {
      // No bug: the canvas, such as a trace, could not write.
      throw unwritten;
    }
    bug.printStackTrace();
    Diagnostic error =
        Diagnostic.of(
            Code.LIMIT, Span.at(0), "Linework could not run this program; its log has the details");
    return new Outcome(Ending.FAILED, error, 0, null, null, false);
  }
}
