package linework.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongConsumer;
import linework.engine.jvm.Assembly;
import linework.ir.Program;
import linework.runtime.Context;
import linework.runtime.Settings;
import linework.runtime.World;
import org.jspecify.annotations.Nullable;

/**
 * Explains a program's strokes. Runs are deterministic, so it compiles the program with probes and
 * runs it again, and an ordinary run pays nothing. Strokes are numbered from 0 over the whole run.
 * Cancelling a future stops its work.
 */
public final class Inspector {
  private final Program program;
  private final Settings settings;

  /** The settings must be those of the run that is to be explained. */
  public Inspector(Program program, Settings settings) {
    this.program = program;
    this.settings = settings;
  }

  /** The state of the program at a stroke, or nothing if it ends before that one. */
  public CompletableFuture<Optional<Moment>> momentOf(long stroke) {
    return replay(
        replay -> {
          Probe probe = new Probe(null);
          List<Moment> found = new ArrayList<>();
          replay.run(
              probe,
              stroke + 1,
              number -> {
                if (number == stroke) {
                  found.add(new Snapshot(program, replay.world, probe).at(replay.host.lastPlace()));
                }
              });
          return found.stream().findFirst();
        });
  }

  /**
   * The innermost drawing code at an offset, with those of its strokes that are numbered from
   * {@code from} up to, but not including, {@code to}. Nothing if no code there can draw.
   */
  public CompletableFuture<Optional<Selection>> strokesAt(int offset, long from, long to) {
    return replay(
        replay ->
            Target.at(offset, program)
                .map(
                    target -> {
                      Probe probe = new Probe(target);
                      Ranges ranges = new Ranges();
                      replay.run(
                          probe,
                          to,
                          number -> {
                            if (number >= from
                                && (probe.isInTarget()
                                    || replay.host.lastPlace().equals(MarkedGram.MARK))) {
                              ranges.add(number);
                            }
                          });
                      return new Selection(target.span(), ranges.toList());
                    }));
  }

  private <T> CompletableFuture<T> replay(Function<Replay, T> work) {
    Replay replay = new Replay();
    CompletableFuture<T> result = new Task<>(settings, () -> work.apply(replay)).result();
    var unused = result.whenComplete((value, error) -> replay.world.context().cancel());
    return result;
  }

  /** One run that keeps nothing, and reports the number of each stroke. */
  private final class Replay {
    final SilentHost host = new SilentHost(this::stroke);
    final World world = World.of(new Context(host, settings));
    private @Nullable LongConsumer listener;
    private long strokes;
    private long end;

    void run(Probe probe, long strokeCount, LongConsumer onStroke) {
      listener = onStroke;
      end = strokeCount;
      if (end > 0) {
        Execution.of(
            world,
            program.stage(),
            () -> Compiler.compile(program, world, probe, Assembly.METHOD_SIZE));
      }
    }

    private void stroke() {
      if (listener != null) {
        listener.accept(strokes);
      }
      if (++strokes == end) {
        world.context().exit(0);
      }
    }
  }
}
