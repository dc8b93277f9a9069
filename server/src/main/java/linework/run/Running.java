package linework.run;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.RunThread;
import linework.backend.runtime.Context;
import linework.backend.runtime.Ending;
import linework.backend.runtime.World;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.base.threads.Cancellation;

/**
 * A {@link Run} that has started, on a thread of its own. If its {@link Deadline} passes, it ends
 * with a {@code limit} error.
 */
public final class Running {
  private final Context context;
  private final AtomicBoolean overdue;
  private final CompletableFuture<Outcome> outcome;

  private Running(Context context, AtomicBoolean overdue, CompletableFuture<Outcome> outcome) {
    this.context = context;
    this.overdue = overdue;
    this.outcome = outcome;
  }

  static Running start(World world, Deadline deadline, Supplier<Outcome> execution) {
    Context context = world.context();
    CompletableFuture<Outcome> ended = RunThread.start(context.settings(), execution);
    AtomicBoolean overdue = new AtomicBoolean();
    deadline.enforce(
        ended,
        world::progress,
        () -> {
          overdue.set(true);
          context.cancel();
        });
    return new Running(
        context, overdue, ended.thenApply(end -> overdue.get() ? outOfTime(end, deadline) : end));
  }

  /** Whether its deadline has passed. */
  public boolean isOverdue() {
    return overdue.get();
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

  /** Stops the run within milliseconds, without waiting. Its thread is interrupted, to wake it. */
  public void cancel() {
    context.cancel();
  }

  /** The same run, where a fault of Linework's own is logged and becomes the program's error. */
  Running loggingBugs() {
    return new Running(context, overdue, outcome.exceptionally(Running::logBug));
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
    return new Outcome(Ending.FAILED, error, 0, null, null, false, null);
  }
}
