package linework.run;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.Probe;
import linework.backend.jvm.ReusableProgram;
import linework.backend.runtime.World;
import linework.base.source.Span;
import linework.base.threads.Cancellation;
import linework.base.threads.DeepThreads;
import linework.compiler.ir.Program;
import linework.drawing.scene.Canvas;

/**
 * Many short runs of one program with other numbers, one after another. They share their compiled
 * code and their threads, since making either takes longer than most such runs do.
 */
public final class Reruns {
  private static final Executor THREADS =
      Executors.newCachedThreadPool(new DeepThreads("linework-rerun"));

  private final ReusableProgram code;

  public Reruns(Program program, Probe probe) {
    this.code = new ReusableProgram(program, probe);
  }

  /**
   * Runs the program in a sandbox, and waits.
   *
   * @param run gives the settings, the input and the files
   * @param nanos the time on the clock after which the run is cancelled
   */
  public Outcome run(Run run, Map<NumericConstant, Double> values, Canvas canvas, long nanos) {
    World world = run.newWorld(run.sandbox(canvas));
    List<Span> changed = values.keySet().stream().map(NumericConstant::span).toList();
    CompletableFuture<Outcome> outcome =
        CompletableFuture.supplyAsync(
            () -> code.run(world, changed, NumericConstant.changedTo(values)), THREADS);
    CompletableFuture<Boolean> ended = outcome.handle((done, bug) -> true);
    try {
      Cancellation.await(ended.copy().completeOnTimeout(false, nanos, NANOSECONDS));
    } finally {
      // After an interrupt too, the code must be free for its next run.
      world.context().cancel();
      ended.join();
    }
    return Cancellation.await(outcome);
  }
}
