package linework.run;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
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
  private final World world;
  private final CompletableFuture<Outcome> outcome;

  private Running(World world, CompletableFuture<Outcome> outcome) {
    this.world = world;
    this.outcome = outcome;
  }

  static Running start(World world, Deadline deadline, Supplier<Outcome> execution) {
    Context context = world.context();
    CompletableFuture<Outcome> ended =
        RunThread.start(
            context.settings(),
            () -> deadline.enforce(execution, world::progress, context::cancel));
    return new Running(world, ended.thenApply(deadline::judge));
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

  /** How many writes it has made. Until it has ended, the count may lag a little. */
  public long writes() {
    return world.output().writes();
  }

  /** Stops the run within milliseconds, without waiting. Its thread is interrupted, to wake it. */
  public void cancel() {
    world.context().cancel();
  }

  /** The same run, where a fault of Linework's own is logged and becomes the program's error. */
  Running loggingBugs() {
    return new Running(world, outcome.exceptionally(Running::logBug));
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
