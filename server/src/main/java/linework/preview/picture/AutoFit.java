package linework.preview.picture;

import java.util.List;
import java.util.Optional;
import linework.scene.Bounds;
import linework.scene.Scene;
import linework.scene.Stage;
import linework.view.Camera.Target;
import linework.view.View;

/** Finds what a view looks at until its user moves it. */
public final class AutoFit {
  private static final double MARGIN = 24;
  private static final Bounds NOTHING = new Bounds(-1, -1, 0, 1, 1, 0);

  private final View view;
  private final Target middle;
  private final Lens lens;

  /** Half of the room that there is each way, in heights of the view. */
  private final double halfWidth;

  private final double halfHeight;
  private double height;

  private AutoFit(View view, Bounds box, double margin) {
    this.view = view;
    this.middle =
        new Target(
            box.minX() / 2 + box.maxX() / 2,
            box.minY() / 2 + box.maxY() / 2,
            box.minZ() / 2 + box.maxZ() / 2,
            view.height());
    this.lens = new Lens(view, middle, 1);
    this.halfWidth = Math.max(view.width() / 2 - margin, view.width() / 4) / view.height();
    this.halfHeight = Math.max(view.height() / 2 - margin, view.height() / 4) / view.height();
  }

  /** The target at which a frame just fills a view. An announced animation keeps one scale. */
  public static Target of(Stage stage, View view, List<LiveFrame> frames) {
    Optional<Bounds> drawn =
        frames.stream().map(LiveFrame::bounds).flatMap(Optional::stream).reduce(Bounds::union);
    if (drawn.isEmpty() || stage.framed() || isAtHome(stage, drawn.get())) {
      return ofHome(stage, view);
    }
    // A drawing in space needs room to turn in.
    double margin =
        stage.medium() == Stage.Medium.SPACE
            ? Math.max(MARGIN, Math.min(view.width(), view.height()) / 10)
            : MARGIN;
    AutoFit fit = new AutoFit(view, drawn.get(), margin);
    for (LiveFrame each : frames) {
      // Seen at an angle, the corners of a box stand far outside most drawings.
      if (stage.medium() == Stage.Medium.SPACE && each.count() <= Drawing.MOST_STROKES) {
        fit.includeLines(each);
      } else {
        each.blocks().forEach(fit::include);
      }
    }
    return fit.target();
  }

  public static Target ofHome(Stage stage, View view) {
    Bounds home = home(stage).orElse(NOTHING);
    AutoFit fit = new AutoFit(view, home, stage.framed() ? MARGIN / 2 : MARGIN);
    fit.include(home);
    return fit.target();
  }

  /** Staying at home keeps the picture still while it is typed, unless it would be lost there. */
  private static boolean isAtHome(Stage stage, Bounds drawn) {
    return home(stage)
        .filter(home -> home.union(drawn).equals(home) && size(drawn) > size(home) / 20)
        .isPresent();
  }

  private static Optional<Bounds> home(Stage stage) {
    return Optional.ofNullable(stage.home())
        .map(box -> new Bounds(box.left(), box.bottom(), 0, box.right(), box.top(), 0));
  }

  private static double size(Bounds box) {
    return Math.max(box.maxX() - box.minX(), box.maxY() - box.minY());
  }

  private void includeLines(LiveFrame frame) {
    Scene scene = frame.scene();
    for (int stroke = 0; stroke < frame.count(); stroke++) {
      include(scene.x(stroke, 0), scene.y(stroke, 0), scene.z(stroke, 0));
      include(scene.x(stroke, 1), scene.y(stroke, 1), scene.z(stroke, 1));
    }
  }

  private void include(Bounds box) {
    for (double[] corner : Lens.corners(box)) {
      include(corner[0], corner[1], corner[2]);
    }
  }

  private void include(double x, double y, double z) {
    double flat =
        Math.max(
            Math.abs(lens.across(x, y)) / halfWidth, Math.abs(lens.down(x, y, z)) / halfHeight);
    height =
        Math.max(height, view.perspective() ? flat + lens.toward(x, y, z) / Lens.DISTANCE : flat);
  }

  /** A dot has no size, and neither has a line seen end on, but for rounding. */
  private Target target() {
    double least =
        1e-12
            * Math.max(Math.max(Math.abs(middle.x()), Math.abs(middle.y())), Math.abs(middle.z()));
    return new Target(
        middle.x(),
        middle.y(),
        middle.z(),
        height > least ? Math.min(height, Double.MAX_VALUE) : Math.max(size(NOTHING), least));
  }
}
