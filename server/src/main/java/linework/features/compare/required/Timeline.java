package linework.features.compare.required;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import linework.base.source.Phrases;
import linework.drawing.scene.Scene;

/**
 * How long each frame of an animation is shown.
 *
 * @param durations in milliseconds. A frame that is blank or unchanged adds to the one before it.
 */
public record Timeline(List<Long> durations) {
  public static Timeline of(Scene scene) {
    List<Long> durations = new ArrayList<>();
    StrokeSet canvas =
        new StrokeSet() {
          private long shown;

          @Override
          public void pause(long milliseconds) {
            if (fingerprint() != 0 && fingerprint() != shown) {
              shown = fingerprint();
              durations.add(milliseconds);
            } else if (!durations.isEmpty()) {
              durations.add(durations.remove(durations.size() - 1) + milliseconds);
            }
          }
        };
    scene.replay(canvas);
    // The last frame may have no pause after it.
    canvas.pause(0);
    return new Timeline(durations);
  }

  public boolean isStill() {
    return durations.size() < 2;
  }

  /** A hint at the first frame that is too long or too short. A last frame stays, or was cut. */
  Optional<String> differenceFrom(Timeline target) {
    for (int i = 0; i < Math.min(durations.size(), target.durations.size() - 1); i++) {
      long is = durations.get(i);
      long should = target.durations.get(i);
      if (is > should || (is < should && i < durations.size() - 1)) {
        return Optional.of(
            "This exercise asks for the target's timing: frame "
                + (i + 1)
                + " lasts "
                + Phrases.number(is)
                + " ms, but should last "
                + Phrases.number(should)
                + " ms.");
      }
    }
    return Optional.empty();
  }
}
