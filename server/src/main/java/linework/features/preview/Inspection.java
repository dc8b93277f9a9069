package linework.features.preview;

import java.math.BigInteger;
import java.util.List;
import linework.backend.runtime.Pose;
import linework.drawing.lsystem.Fractal;
import linework.drawing.lsystem.LSystem;
import linework.drawing.lsystem.Motion;
import linework.drawing.lsystem.Piece.Part;
import linework.features.preview.picture.LiveFrame;
import linework.features.preview.session.LiveRun;
import linework.run.replay.ProgramState;
import linework.run.replay.ProgramState.Frame;
import linework.run.replay.Replay;
import linework.run.replay.Write;
import org.jspecify.annotations.Nullable;

/**
 * A stroke, and the state of the program as it drew it.
 *
 * @param rules for an L-system, the rules that led to it, the innermost first
 * @param calls the innermost first
 */
record Inspection(
    Stroke stroke,
    List<Step> rules,
    List<Step> calls,
    int omittedCalls,
    List<ProgramState.Value> globals,
    @Nullable Pose pose,
    ProgramState.@Nullable Move move) {
  /** A call that has not ended or a rule being followed, and where in it the program is. */
  record Step(String name, SpanMapper.Excerpt source, List<ProgramState.Value> variables) {}

  static Inspection of(LiveRun run, LiveFrame frame, BigInteger index, SpanMapper spans) {
    Fractal fractal = frame.fractal();
    ProgramState state =
        new Replay(run.run)
            .stateAt(frame.buffer().first + (fractal == null ? index.intValue() : 0))
            .orElse(new ProgramState(List.of(), 0, List.of(), List.of(), null, null, null));

    Stroke stroke;
    List<Frame> rules = state.rules();
    Pose pose = state.pose();
    if (fractal == null) {
      stroke = Stroke.of(frame, index.intValue(), spans);
    } else {
      // A fractal is drawn in one step, so its rules and its turtle come from the line's path.
      List<Part> path = fractal.pathTo(index);
      List<LSystem.Use> uses = path.stream().map(part -> part.use).toList();
      int last = uses.size() - 1;
      stroke = Stroke.of(frame, fractal, path, spans);
      rules = Frame.ofRules(fractal.system(), uses.subList(0, last), uses.get(last).span());
      pose = poseAfter(stroke, fractal.startOf(path));
    }
    return of(stroke, rules, pose, state, spans);
  }

  /** Null if the program does not come to that write in time. */
  static @Nullable Inspection ofWrite(LiveRun run, long number, SpanMapper spans) {
    ProgramState state = new Replay(run.run).stateAt(number).orElse(null);
    Write write = state == null ? null : state.write();
    return state == null || write == null
        ? null
        : of(Stroke.of(write, spans), List.of(), null, state, spans);
  }

  private static Inspection of(
      Stroke stroke, List<Frame> rules, @Nullable Pose pose, ProgramState state, SpanMapper spans) {
    return new Inspection(
        stroke,
        steps(rules, spans),
        steps(state.stack(), spans),
        state.omittedFrames(),
        state.globals(),
        pose,
        state.move());
  }

  private static List<Step> steps(List<Frame> frames, SpanMapper spans) {
    return frames.stream()
        .limit(ProgramState.LONGEST_CHAIN)
        .map(frame -> new Step(frame.name(), spans.excerpt(frame.span()), frame.variables()))
        .toList();
  }

  private static Pose poseAfter(Stroke line, Motion turtle) {
    double x = turtle.stepX().doubleValue();
    double y = turtle.stepY().doubleValue();
    double step = Math.hypot(x, y);
    Stroke.Point end = line.points().get(1);
    return Pose.inPlane(end.x(), end.y(), step > 0 ? x / step : 1, step > 0 ? y / step : 0);
  }
}
