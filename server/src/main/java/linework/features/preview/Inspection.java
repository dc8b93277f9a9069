package linework.features.preview;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import linework.backend.runtime.Pose;
import linework.drawing.lsystem.Fractal;
import linework.drawing.lsystem.Motion;
import linework.drawing.lsystem.Piece.Part;
import linework.features.preview.picture.LiveFrame;
import linework.features.preview.session.LiveRun;
import linework.run.replay.ProgramState;
import linework.run.replay.Replay;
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
            .orElse(new ProgramState(List.of(), 0, List.of(), List.of(), null, null));

    List<Step> calls =
        state.stack().stream()
            .map(call -> new Step(call.function(), spans.excerpt(call.span()), call.variables()))
            .toList();
    if (fractal != null) {
      List<Part> path = fractal.pathTo(index);
      Stroke line = Stroke.of(frame, fractal, path, spans);
      return new Inspection(
          line,
          rulesOn(path, fractal, spans),
          calls,
          state.omittedFrames(),
          state.globals(),
          poseAfter(line, fractal.startOf(path)),
          null);
    }
    List<Step> rules = new ArrayList<>();
    state
        .rules()
        .forEach(
            rule -> rules.add(0, new Step(rule.letter(), spans.excerpt(rule.use()), List.of())));
    return new Inspection(
        Stroke.of(frame, index.intValue(), spans),
        rules,
        calls,
        state.omittedFrames(),
        state.globals(),
        state.pose(),
        state.move());
  }

  /** A fractal is drawn in one step, so its rules and its turtle come from the line's path. */
  private static List<Step> rulesOn(List<Part> path, Fractal fractal, SpanMapper spans) {
    List<Step> rules = new ArrayList<>();
    for (int i = path.size() - 1; i >= 0 && rules.size() < ProgramState.LONGEST_CHAIN; i--) {
      String letter =
          i == 0 ? "" : fractal.system().alphabet().get(path.get(i - 1).use.letter()).name();
      rules.add(new Step(letter, spans.excerpt(path.get(i).use.span()), List.of()));
    }
    return rules;
  }

  private static Pose poseAfter(Stroke line, Motion turtle) {
    double x = turtle.stepX().doubleValue();
    double y = turtle.stepY().doubleValue();
    double step = Math.hypot(x, y);
    Stroke.Point end = line.points().get(1);
    return Pose.inPlane(end.x(), end.y(), step > 0 ? x / step : 1, step > 0 ? y / step : 0);
  }
}
