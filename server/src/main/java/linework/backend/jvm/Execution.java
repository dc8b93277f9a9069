package linework.backend.jvm;

import java.util.function.Supplier;
import linework.backend.jvm.assembly.Assembly;
import linework.backend.runtime.Ending;
import linework.backend.runtime.Failure;
import linework.backend.runtime.Stop;
import linework.backend.runtime.World;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.ir.Program;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/** Runs a program on the current thread, and turns each way that it can end into an outcome. */
public final class Execution {
  private final World world;
  private Ending ending = Ending.FINISHED;
  private int status;
  private @Nullable Diagnostic failure;
  private @Nullable Span stoppedAt;

  private Execution(World world) {
    this.world = world;
  }

  public static Outcome run(Program program, World world, @Nullable Probe probe) {
    return run(program, world, probe, Assembly.METHOD_SIZE);
  }

  /**
   * Compiles a program that is to run many times in one world. Each run throws what ends it early:
   * a {@link Failure}, a {@link Stop}, or the error of a full stack or heap.
   */
  public static Runnable load(Program program, World world, Probe probe) {
    return compile(() -> Compiler.compile(program, world, probe, Assembly.METHOD_SIZE)).load();
  }

  static Outcome run(Program program, World world, @Nullable Probe probe, int methodSize) {
    return run(
        program.stage(),
        world,
        () -> compile(() -> Compiler.compile(program, world, probe, methodSize)).load().run());
  }

  static Outcome run(Stage stage, World world, Runnable code) {
    Execution execution = new Execution(world);
    try {
      execution.run(code);
    } finally {
      execution.close();
    }
    return new Outcome(
        execution.ending,
        execution.failure,
        execution.status,
        world.pose(stage),
        execution.stoppedAt,
        world.fractals().hasShrunk(),
        null);
  }

  private void run(Runnable code) {
    try {
      world.context().run(code);
    } catch (Stop stop) {
      ending = stop.ending();
      status = stop.status();
      stoppedAt = stop.place() == Stop.NOWHERE ? null : Span.ofPlace(stop.place());

    } catch (Failure e) {
      fail(e);
    } catch (StackOverflowError e) {
      fail(world.context().outOfStack());
    } catch (OutOfMemoryError e) {
      fail(world.context().outOfMemory());
    }
  }

  static Assembly compile(Supplier<Assembly> compiler) {
    try {
      return compiler.get();
    } catch (StackOverflowError e) {
      throw new Failure(
          Code.LIMIT,
          "an expression in this program is too long to compile",
          "work it out in several steps, keeping each in a variable",
          Span.at(0).place());
    }
  }

  private void close() {
    try {
      world.close();
    } catch (Failure e) {
      if (ending == Ending.FINISHED || ending == Ending.CUT) {
        fail(e);
      }
    }
  }

  private void fail(Failure cause) {
    ending = Ending.FAILED;
    failure = cause.diagnostic();
  }
}
