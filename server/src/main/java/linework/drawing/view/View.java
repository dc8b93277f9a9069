package linework.drawing.view;

import java.util.List;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.command.Within;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera.Target;
import org.jspecify.annotations.Nullable;

/**
 * A screen, and the {@link Camera} that fills it: the {@code view} of docs/protocol.md.
 *
 * @param ratio the screen's own pixels in each pixel of the width and height
 * @param target null to fit the drawing
 */
public record View(
    @Default("800") @Within(min = 1, max = 100_000) double width,
    @Default("600") @Within(min = 1, max = 100_000) double height,
    @Default("1") @Within(min = 0.1, max = 16) double ratio,
    @Default("30") double yaw,
    @Default("25") @Within(min = -90, max = 90) double pitch,
    @Default("true") boolean perspective,
    @Nullable Target target) {
  public View {
    if (target != null && target.height() <= 0) {
      throw Refusal.ofArgument("target.height", "above 0");
    }
  }

  /** A flat drawing is always seen from straight above. */
  public View on(Stage stage) {
    return stage.medium() == Stage.Medium.SPACE
        ? this
        : new View(width, height, ratio, 0, 90, false, target);
  }

  public View aimedAt(Target other) {
    return new View(width, height, ratio, yaw, pitch, perspective, other);
  }

  /** Its whole screen, looking at a target, with {@code density} pixels for each of its own. */
  public Viewport viewport(Target aim, double density) {
    Area screen = new Area(0, 0, width * density, height * density);
    return Fit.ofTarget(aim, width / height, List.of(camera())).viewports(screen, screen).get(0);
  }

  public Camera camera() {
    return new Camera(yaw, pitch, perspective, target);
  }
}
