package linework.preview;

import linework.command.Refusal;
import linework.export.Camera;
import linework.export.Camera.Projection;
import linework.export.Camera.Target;
import linework.scene.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A screen, and the {@link Camera} that fills it.
 *
 * @param ratio the screen's own pixels in each pixel of the width and height
 * @param target null to fit the drawing
 */
record View(
    double width,
    double height,
    double ratio,
    double yaw,
    double pitch,
    boolean perspective,
    @Nullable Target target) {
  static final View DEFAULT =
      new View(800, 600, 1, Camera.PERSPECTIVE.yaw(), Camera.PERSPECTIVE.pitch(), true, null);
  private static final double LONGEST_SIDE = 100_000;

  static View of(Arguments given) {
    return new View(
        given.number("width", 1, LONGEST_SIDE).orElse(DEFAULT.width),
        given.number("height", 1, LONGEST_SIDE).orElse(DEFAULT.height),
        given.number("ratio", 0.1, 16).orElse(DEFAULT.ratio),
        given.number("yaw").orElse(DEFAULT.yaw),
        given.number("pitch", -90, 90).orElse(DEFAULT.pitch),
        !given.json().has("perspective") || given.flag("perspective"),
        given.object("target").map(View::target).orElse(null));
  }

  /** A flat drawing is always seen from straight above. */
  View on(Stage stage) {
    return stage.medium() == Stage.Medium.SPACE
        ? this
        : new View(width, height, ratio, 0, 90, false, target);
  }

  View aimedAt(Target other) {
    return new View(width, height, ratio, yaw, pitch, perspective, other);
  }

  Camera camera() {
    return new Camera(
        yaw, pitch, perspective ? Projection.PERSPECTIVE : Projection.ORTHOGRAPHIC, target);
  }

  private static Target target(Arguments given) {
    double height = Arguments.required("height", given::number);
    if (height <= 0) {
      throw Refusal.ofArgument("target.height", "above 0");
    }
    return new Target(
        given.number("x").orElse(0.0),
        given.number("y").orElse(0.0),
        given.number("z").orElse(0.0),
        height);
  }
}
