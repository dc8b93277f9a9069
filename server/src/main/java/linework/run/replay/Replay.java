package linework.run.replay;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.Probe;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Stop;
import linework.backend.runtime.World;
import linework.base.source.Span;
import linework.drawing.scene.Canvas;
import linework.run.Deadline;
import linework.run.Run;

/**
 * Explains a run's strokes, which are numbered from 0 over the whole run. Each question runs the
 * program again in a sandbox, and waits. Past the run's time limit it has no answer, and an
 * interrupt ends it with a {@link CancellationException}. The caller needs a deep stack.
 */
public record Replay(Run run) {
  /** Runs the program with a probe on a canvas. */
  public Optional<Outcome> follow(Probe probe, Canvas canvas) {
    return follow(probe, run.newWorld(run.sandbox(canvas)));
  }

  /** The state of the program at a stroke, or nothing if it ends before that one. */
  public Optional<ProgramState> stateAt(long stroke) {
    Pass pass = new Pass(stroke, stroke + 1);
    World world = run.newWorld(run.sandbox(pass));
    CallStack stack = new CallStack(run.program());
    StateReader reader = new StateReader(run.program(), world, stack);
    AtomicReference<ProgramState> found = new AtomicReference<>();
    pass.listener = place -> found.set(reader.at(Span.ofPlace(place)));
    return stroke < 0 ? Optional.empty() : follow(stack, world).map(ended -> found.get());
  }

  /**
   * The innermost drawing code at an offset, with those of its strokes that are numbered from
   * {@code from} up to, but not including, {@code to}. Nothing if no code there can draw.
   */
  public Optional<CodeStrokes> strokesAt(int offset, long from, long to) {
    return DrawingCode.at(offset, run.program()).flatMap(code -> strokesOf(code, from, to));
  }

  private Optional<CodeStrokes> strokesOf(DrawingCode code, long from, long to) {
    CodeTracker tracker = new CodeTracker(code);
    BitSet strokes = new BitSet();
    Pass pass = new Pass(from, to);
    pass.listener =
        place -> strokes.set((int) (pass.counter().strokes() - from), tracker.isDrawing(place));
    return follow(tracker, pass).map(ended -> new CodeStrokes(code.span(), strokes));
  }

  private Optional<Outcome> follow(Probe probe, World world) {
    Deadline deadline = run.limits().deadline();
    Outcome outcome = run.follow(probe, world, deadline).await();
    return deadline.hasPassed() ? Optional.empty() : Optional.of(outcome);
  }

  /** A canvas that reports the places of a range of strokes, and then stops the run. */
  private static final class Pass extends SilentCanvas {
    LongConsumer listener = place -> {};

    private final long from;
    private final long to;

    Pass(long from, long to) {
      this.from = from;
      this.to = to;
    }

    @Override
    protected void stroke(long place) {
      long number = counter().strokes();
      if (number >= from && number < to) {
        listener.accept(place);
      }
      if (number + 1 >= to) {
        throw Stop.cancelled();
      }
    }
  }
}
