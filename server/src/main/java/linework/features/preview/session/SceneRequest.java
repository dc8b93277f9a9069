package linework.features.preview.session;

import java.math.BigInteger;
import linework.base.command.Default;
import linework.base.command.Whole;
import linework.base.command.Within;
import linework.drawing.view.View;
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
    @Default("0") @Within(min = 0) int picture,
    @Within(min = 0) @Nullable Long time,
    @Nullable BigInteger upTo,
    @Within(min = 0) @Nullable Long upToClear,
    @Default("{}") View view,
    @Nullable Trial trial,
    @Default("") String watcher,
    @Nullable String after,
    @Default("0") @Within(min = 0) long turn) {

  public SceneRequest withInput(String other) {
    return new SceneRequest(
        seed, other, picture, time, upTo, upToClear, view, trial, watcher, after, turn);
  }

  public SceneRequest withoutWaiting() {
    return new SceneRequest(
        seed, input, picture, time, upTo, upToClear, view, trial, watcher, null, turn);
  }
}
