package linework.features.preview.picture;

import java.util.List;
import java.util.Optional;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.Fit;
import linework.drawing.view.Projector;
import linework.drawing.view.StrokeSource;
import linework.drawing.view.View;

/** Chooses what a preview looks at until its user moves it: the drawing, or the stage's home. */
public final class AutoFit {
  private static final double MARGIN = 24;
  private static final Bounds NOTHING = new Bounds(-1, -1, 0, 1, 1, 0);

  private AutoFit() {}

  /** The target at which all of these frames just fit in a view. */
  public static Target of(Stage stage, View view, List<LiveFrame> frames) {
    Bounds box =
        frames.stream()
            .flatMap(frame -> frame.bounds().stream())
            .reduce(Bounds::union)
            .orElse(null);
    if (box == null || stage.framed() || isAtHome(stage, box)) {
      return ofHome(stage, view);
    }
    if (stage.medium() != Stage.Medium.SPACE) {
      return Fit.target(StrokeSource.cornersOf(box), box, view, MARGIN);
    }
    // A drawing in space needs room to turn in.
    double margin = Math.max(MARGIN, Math.min(view.width(), view.height()) / 10);
    return Fit.target(
        projector -> frames.forEach(frame -> outline(frame, projector)), box, view, margin);
  }

  private static Target ofHome(Stage stage, View view) {
    Bounds home = home(stage).orElse(NOTHING);
    return Fit.target(
        StrokeSource.cornersOf(home), home, view, stage.framed() ? MARGIN / 2 : MARGIN);
  }

  /**
   * Sends a frame's strokes, or if they are many its blocks' boxes. Seen at an angle, one box
   * around all would be far too large.
   */
  private static void outline(LiveFrame frame, Projector projector) {
    if (frame.count() <= Drawing.MOST_STROKES) {
      frame.sendTo(projector);
    } else {
      frame.blocks().forEach(block -> StrokeSource.cornersOf(block).sendTo(projector));
    }
  }

  /**
   * Whether the drawing lies in the stage's home, and is not tiny there. Showing the home keeps the
   * view still during typing.
   */
  private static boolean isAtHome(Stage stage, Bounds drawn) {
    return home(stage)
        .filter(home -> home.union(drawn).equals(home) && drawn.size() > home.size() / 20)
        .isPresent();
  }

  private static Optional<Bounds> home(Stage stage) {
    return Optional.ofNullable(stage.home())
        .map(box -> new Bounds(box.left(), box.bottom(), 0, box.right(), box.top(), 0));
  }
}
