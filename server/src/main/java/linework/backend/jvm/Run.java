package linework.backend.jvm;

import java.util.concurrent.CompletableFuture;
import linework.backend.jvm.assembly.Assembly;
import linework.backend.runtime.Context;
import linework.backend.runtime.Host;
import linework.backend.runtime.Settings;
import linework.backend.runtime.World;
import linework.compiler.ir.Program;

/** One run of a program, compiled and executed on a thread of its own. */
public final class Run {
  private final World world;
  private final CompletableFuture<Outcome> outcome;

  Run(Program program, Host host, Settings settings, int methodSize) {
    World world = World.of(new Context(host, settings));
    this.world = world;
    this.outcome = RunThread.start(settings, () -> Execution.run(program, world, null, methodSize));
  }

  public static Run start(Program program, Host host, Settings settings) {
    return new Run(program, host, settings, Assembly.METHOD_SIZE);
  }

  /**
   * Stops the run within milliseconds, without waiting for it. Its thread is interrupted, so a host
   * that is blocked should return, or throw a {@code CancellationException}.
   */
  public void cancel() {
    world.context().cancel();
  }

  /**
   * A number that grows whenever the program draws, pauses, reads or writes. It is read without a
   * lock, which costs the run nothing, so it may lag a little.
   */
  public long progress() {
    return world.canvas().progress() + world.streams().progress();
  }

  /** Completes exceptionally only when the host throws, or Linework itself has a fault. */
  public CompletableFuture<Outcome> outcome() {
    return outcome;
  }
}
