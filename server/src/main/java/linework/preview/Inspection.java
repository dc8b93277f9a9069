package linework.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import linework.preview.picture.LiveFrame;
import linework.preview.session.LiveRun;
import linework.replay.ProgramState;
import linework.runtime.Pose;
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

  static Inspection of(LiveRun run, LiveFrame frame, int index, SpanMapper spans)
      throws InterruptedException {
    Stroke stroke = Stroke.of(frame, index, spans);
    ProgramState state =
        stateAt(run, frame.buffer().first + index)
            .orElse(new ProgramState(List.of(), 0, List.of(), List.of(), null, null));
    List<Step> rules = new ArrayList<>();
    state
        .rules()
        .forEach(
            rule -> rules.add(0, new Step(rule.letter(), spans.excerpt(rule.use()), List.of())));
    List<Step> calls =
        state.stack().stream()
            .map(call -> new Step(call.function(), spans.excerpt(call.span()), call.variables()))
            .toList();
    return new Inspection(
        stroke, rules, calls, state.omittedFrames(), state.globals(), state.pose(), state.move());
  }

  private static Optional<ProgramState> stateAt(LiveRun run, long stroke)
      throws InterruptedException {
    CompletableFuture<Optional<ProgramState>> search = run.replay(replay -> replay.stateAt(stroke));
    try {
      return search.get();
    } catch (CancellationException outOfTime) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new IllegalStateException("running again failed", e);
    } finally {
      search.cancel(true);
    }
  }
}
