package linework.features.preview.session;

import java.math.BigInteger;
import java.util.Map;
import linework.base.command.Default;
import linework.base.command.Whole;
import linework.base.command.Within;
import linework.drawing.view.View;
import linework.run.Changes;
import org.jspecify.annotations.Nullable;

/**
 * The argument of {@code linework.preview}. docs/protocol.md explains each field.
 *
 * @param time the moment of an animation, or null for a still of it
 * @param after the revision that the viewer already has
 */
public record SceneRequest(
    @Default("0") @Whole long seed,
    @Default("") String input,
    @Default("{}") Map<String, Double> set,
    @Nullable String call,
    @Within(min = 0) @Nullable Integer caseIndex,
    @Default("0") @Within(min = 0) int picture,
    @Within(min = 0) @Nullable Long time,
    @Nullable BigInteger upTo,
    @Within(min = 0) @Nullable Long upToClear,
    @Default("{}") View view,
    @Nullable Trial trial,
    @Default("") String watcher,
    @Nullable String after,
    @Default("0") @Within(min = 0) long turn) {

  public Changes changes() {
    return new Changes(set, call);
  }

  /** The same request for another run. */
  public SceneRequest withRun(long otherSeed, String otherInput, Changes changes) {
    return new SceneRequest(
        otherSeed,
        otherInput,
        changes.set(),
        changes.call(),
        caseIndex,
        picture,
        time,
        upTo,
        upToClear,
        view,
        trial,
        watcher,
        after,
        turn);
  }

  public SceneRequest withoutWaiting() {
    return new SceneRequest(
        seed, input, set, call, caseIndex, picture, time, upTo, upToClear, view, trial, watcher,
        null, turn);
  }
}
