package linework.run.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.Probe;
import linework.backend.runtime.Stop;
import linework.backend.runtime.World;
import linework.base.source.Span;
import linework.drawing.scene.Canvas;
import linework.run.Deadline;
import linework.run.Run;

/**
 * Explains a run's strokes, which are numbered from 0 over the whole run. In a text program, writes
 * take their place. Each question runs the program again in a sandbox, and waits. Past the run's
 * time limit it has no answer, and an interrupt ends it with a {@link CancellationException}. The
 * caller needs a deep stack.
 */
public record Replay(Run run) {
  /** Runs the program with a probe on a canvas. */
  public Optional<Outcome> follow(Probe probe, Canvas canvas) {
    return follow(probe, run.newWorld(run.sandbox(canvas)));
  }

  /** Runs the program with a probe in a new world. */
  public Optional<Outcome> follow(Probe probe, World world) {
    Deadline deadline = run.limits().deadline();
    Outcome outcome = run.follow(probe, world, deadline).await();
    return deadline.hasPassed() ? Optional.empty() : Optional.of(outcome);
  }

  /** The state of the program at a stroke, or nothing if it ends before that one. */
  public Optional<ProgramState> stateAt(long stroke) {
    Pass pass = new Pass(run, stroke, stroke + 1);
    CallStack stack = new CallStack(run.program());
    StateReader reader = new StateReader(run.program(), pass.world, stack);
    AtomicReference<ProgramState> found = new AtomicReference<>();
    pass.listener =
        place ->
            found.set(reader.at(Span.ofPlace(place), pass.isText ? pass.writes.latest() : null));
    return stroke < 0 ? Optional.empty() : follow(stack, pass.world).map(ended -> found.get());
  }

  /**
   * The write that made a character of an {@linkplain Write.Details output}, if any did.
   *
   * @param writes how many the run has made; it may go on for ever after those
   */
  public Optional<Write> writeAt(int output, int offset, long writes) {
    Pass pass = new Pass(run, 0, writes);
    AtomicReference<Write> found = new AtomicReference<>();
    pass.listener =
        place -> {
          if (pass.writes.covers(output, offset)) {
            found.set(pass.writes.latest());
            throw Stop.cancelled();
          }
        };
    return writes == 0
        ? Optional.empty()
        : follow(new Probe() {}, pass.world).map(ended -> found.get());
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
    CodeStrokes found = new CodeStrokes(code.span(), new BitSet(), new ArrayList<>());
    Pass pass = new Pass(run, from, to);
    pass.listener =
        place -> {
          if (tracker.isDrawing(place)) {
            if (pass.isText) {
              pass.writes.light(found.text());
            } else {
              found.strokes().set((int) (pass.counter().strokes() - from));
            }
          }
        };
    return follow(tracker, pass.world).map(ended -> found);
  }
}
