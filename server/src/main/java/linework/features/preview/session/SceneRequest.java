package linework.features.preview.session;

import java.math.BigInteger;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.command.Whole;
import linework.base.command.Within;
import linework.drawing.export.Colors;
import linework.drawing.view.View;
import org.jspecify.annotations.Nullable;

/**
 * The argument of {@code linework.preview}. docs/protocol.md explains each field.
 *
 * @param time the moment of an animation, or null for a still of it
 * @param background the colour of the viewer's paper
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
    @Default("white") String background,
    @Nullable Trial trial,
    @Default("") String watcher,
    @Nullable String after,
    @Default("0") @Within(min = 0) long turn) {
  public SceneRequest {
    if (Colors.parse(background).isEmpty()) {
      throw Refusal.ofArgument("background", "a colour, such as #1f1f1f");
    }
  }

  public SceneRequest withInput(String other) {
    return new SceneRequest(
        seed, other, picture, time, upTo, upToClear, view, background, trial, watcher, after, turn);
  }

  public SceneRequest withoutWaiting() {
    return new SceneRequest(
        seed, input, picture, time, upTo, upToClear, view, background, trial, watcher, null, turn);
  }
}
