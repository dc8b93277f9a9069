package linework.run.replay;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import linework.backend.jvm.Execution;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.Probe;
import linework.backend.jvm.RunThread;
import linework.backend.jvm.SilentCanvas;
import linework.backend.jvm.SilentHost;
import linework.backend.runtime.Context;
import linework.backend.runtime.Host;
import linework.backend.runtime.Settings;
import linework.backend.runtime.World;
import linework.base.source.Span;
import linework.compiler.ir.Program;
import linework.drawing.scene.Canvas;

/**
 * Explains a program's strokes, which are numbered from 0 over the whole run. Each question runs
 * the program again, and cancelling its future stops that.
 */
public final class Replay {
  private final Program program;
  private final Settings settings;
  private final Function<Canvas, Host> hosts;

  /**
   * The settings must be those of the run that is to be explained.
   *
   * @param hosts makes a fresh host around a canvas, with the input and the files of that run
   */
  public Replay(Program program, Settings settings, Function<Canvas, Host> hosts) {
    this.program = program;
    this.settings = settings;
    this.hosts = hosts;
  }

  /** Explains a run that had no input and no files. */
  public Replay(Program program, Settings settings) {
    this(program, settings, SilentHost::new);
  }

  /**
   * Runs the program with a probe on a canvas, with an animation cut after some milliseconds.
   *
   * @param conclusion reads the probe and the canvas once the run has ended
   */
  public <T> CompletableFuture<T> follow(
      Probe probe, Canvas canvas, long duration, Function<Outcome, T> conclusion) {
    World world = World.of(new Context(hosts.apply(canvas), settings.withDuration(duration)));
    return start(world, () -> conclusion.apply(Execution.run(program, world, probe)));
  }

  /** The same in a world from {@link #newWorld}. Cancelling that world's context ends it. */
  public CompletableFuture<Outcome> follow(Probe probe, World world) {
    return RunThread.start(settings, () -> Execution.run(program, world, probe));
  }

  public Program program() {
    return program;
  }

  /** The world for one more run, which draws on a canvas of the caller's. */
  public World newWorld(Canvas canvas) {
    return World.of(new Context(hosts.apply(canvas), settings));
  }

  /** The state of the program at a stroke, or nothing if it ends before that one. */
  public CompletableFuture<Optional<ProgramState>> stateAt(long stroke) {
    return start(
        pass -> {
          CallStack stack = new CallStack(program);
          StateReader reader = new StateReader(program, pass.world, stack);
          AtomicReference<ProgramState> found = new AtomicReference<>();
          pass.run(stack, stroke, stroke + 1, place -> found.set(reader.at(Span.ofPlace(place))));
          return Optional.ofNullable(found.get());
        });
  }

  /**
   * The innermost drawing code at an offset, with those of its strokes that are numbered from
   * {@code from} up to, but not including, {@code to}. Nothing if no code there can draw.
   */
  public CompletableFuture<Optional<CodeStrokes>> strokesAt(int offset, long from, long to) {
    return start(pass -> DrawingCode.at(offset, program).map(code -> find(pass, code, from, to)));
  }

  private static CodeStrokes find(Pass pass, DrawingCode code, long from, long to) {
    CodeTracker tracker = new CodeTracker(code);
    RangeList ranges = new RangeList();
    pass.run(
        tracker,
        from,
        to,
        place -> {
          if (tracker.isDrawing(place)) {
            ranges.add(pass.strokes);
          }
        });
    return new CodeStrokes(code.span(), ranges.toList());
  }

  private <T> CompletableFuture<T> start(Function<Pass, T> work) {
    Pass pass = new Pass();
    return start(pass.world, () -> work.apply(pass));
  }

  private <T> CompletableFuture<T> start(World world, Supplier<T> work) {
    CompletableFuture<T> result = RunThread.start(settings, work);
    var unused = result.whenComplete((value, error) -> world.context().cancel());
    return result;
  }

  /** One run that keeps nothing, and reports the places of some of its strokes. */
  private final class Pass extends SilentCanvas {
    final World world = newWorld(this);
    long strokes;
    private LongConsumer listener = place -> {};
    private long first;
    private long end;

    void run(Probe probe, long from, long to, LongConsumer onStroke) {
      listener = onStroke;
      first = from;
      end = to;
      if (end > 0) {
        Execution.run(program, world, probe);
      }
    }

    @Override
    protected void stroke(long place) {
      if (strokes >= first) {
        listener.accept(place);
      }
      if (++strokes == end) {
        world.context().exit(0);
      }
    }
  }
}
