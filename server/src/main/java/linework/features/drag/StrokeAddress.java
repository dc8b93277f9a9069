package linework.features.drag;

import java.util.List;
import linework.backend.runtime.Settings;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Picture;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Which stroke of a program is meant.
 *
 * @param picture past the last means the last
 * @param time the moment of an animation, or null for its last frame that is not empty
 * @param index its place in that frame, from 0
 */
public record StrokeAddress(long seed, int picture, @Nullable Long time, int index) {
  /** Where trials cut an animation, which may never end: as far past the frame as a GIF is long. */
  long duration(Stage stage) {
    return stage.savesPictures()
        ? Settings.ENDLESS
        : (time == null ? 0 : time) + stage.defaultDuration();
  }

  Frame frameIn(List<Picture> pictures) {
    Picture chosen = pictures.get(Math.min(picture, pictures.size() - 1));
    return time == null ? chosen.still() : chosen.at(time);
  }
}
