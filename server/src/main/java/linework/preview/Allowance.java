package linework.preview;

import java.nio.file.Path;
import java.util.List;
import linework.runtime.Limit;
import linework.runtime.Settings;
import linework.scene.Stage;

/**
 * What a previewed program may use.
 *
 * @param folder where the names of its files start from
 * @param readable the folders inside which it may read
 * @param seconds how long it may work without pausing
 * @param lines how many flat lines it may have on the canvas
 */
public record Allowance(Path folder, List<Path> readable, double seconds, long lines) {
  public static final double DEFAULT_SECONDS = 10;
  public static final long DEFAULT_LINES = Settings.PREVIEW.limits().get(Limit.STROKES);

  /** The usual limits, with that folder to read in. */
  public static Allowance within(Path folder) {
    return new Allowance(folder, List.of(folder), DEFAULT_SECONDS, DEFAULT_LINES);
  }

  /** A curve, or a line in space, takes up about twice the memory of a flat line. */
  long strokes(Stage stage) {
    return stage.medium() == Stage.Medium.LINES ? lines : lines / 2;
  }

  Settings settings(Stage stage, long seed) {
    return Settings.PREVIEW.withSeed(seed).withLimit(Limit.STROKES, strokes(stage));
  }
}
