package linework.drawing.view;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera.Target;

/**
 * Makes a drawing fill an image. An export is cropped around its subject. A preview is not cropped,
 * because its user turns the camera around the middle, so there the camera {@linkplain #target
 * moves back}.
 *
 * @param subject what must be shown, as all of the lenses see it
 */
public record Fit(List<Lens> lenses, Area subject) {
  /** A subject smaller than this share of the drawing is rounding error, and is not enlarged. */
  private static final double NOISE = 1e-9;

  /** The height of the view of a drawing that has no size, such as a dot. */
  private static final double UNIT_HEIGHT = 2;

  /**
   * How many of a turntable's views are measured. The views between them show a drawing under 1%
   * larger, which an image's margin has room for.
   */
  private static final int MEASURED_VIEWS = 30;

  /** Some strokes in a box, at one scale for one camera, or for all of a turntable's. */
  public static Fit ofStrokes(StrokeSource strokes, Bounds box, List<Camera> cameras) {
    List<Lens> lenses = lenses(cameras, sphereAround(box));
    int stride = Math.max(1, lenses.size() / MEASURED_VIEWS);
    IntStream measured = IntStream.range(0, lenses.size()).filter(i -> i % stride == 0);
    IntStream each = lenses.size() > 1 ? measured.parallel() : measured;
    return new Fit(
        lenses,
        each.mapToObj(i -> extent(strokes, lenses.get(i))).reduce(Area::union).orElseThrow());
  }

  private static Area extent(StrokeSource strokes, Lens lens) {
    Ruler ruler = new Ruler();
    Viewport.unscaled(lens).draw(strokes, ruler);
    return ruler.extent();
  }

  /** What a screen shows that looks at the target, and is {@code aspect} times as wide as high. */
  public static Fit ofTarget(Target target, double aspect, List<Camera> cameras) {
    return new Fit(lenses(cameras, target), new Area(-aspect, -1, aspect, 1));
  }

  /** A part of the plane, from above. */
  public static Fit ofBox(Stage.Box box) {
    Target corner = new Target(box.left(), box.top(), 0, UNIT_HEIGHT);
    return new Fit(lenses(List.of(Camera.TOP), corner), new Area(0, 0, box.width(), box.height()));
  }

  /** A viewport for each camera, with the subject as large as it can be in the room's middle. */
  public List<Viewport> viewports(Area room, Area clip) {
    double scale = scale(room);
    double x = room.middleX() - scale * subject.middleX();
    double y = room.middleY() - scale * subject.middleY();
    return lenses.stream().map(lens -> new Viewport(lens, scale, x, y, clip)).toList();
  }

  /** The part of the room that the subject covers. */
  public Area placeIn(Area room) {
    double halfWidth = scale(room) * subject.width() / 2;
    double halfHeight = scale(room) * subject.height() / 2;
    double x = room.middleX();
    double y = room.middleY();
    return new Area(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
  }

  /**
   * A target on the middle of the box, zoomed so that the strokes leave a margin of {@code margin}
   * pixels.
   */
  public static Target target(StrokeSource strokes, Bounds box, View view, double margin) {
    Target sphere = sphereAround(box);
    Camera parallel = new Camera(view.yaw(), view.pitch(), /* perspective= */ false, null);
    // From the middle to the margin, in heights of the view.
    double across = Math.max(view.width() / 2 - margin, view.width() / 4) / view.height();
    double down = Math.max(view.height() / 2 - margin, view.height() / 4) / view.height();
    // In perspective, the eye must move back by as much as a point stands toward it.
    double back = view.perspective() ? 2 / Lens.EYE_DISTANCE : 0;
    DoubleSummaryStatistics needed = new DoubleSummaryStatistics();
    Pen ends =
        (stroke, x1, y1, near1, x2, y2, near2, rgb) -> {
          needed.accept(Math.max(Math.abs(x1) / across, Math.abs(y1) / down) + back * near1);
          needed.accept(Math.max(Math.abs(x2) / across, Math.abs(y2) / down) + back * near2);
        };
    Viewport.unscaled(new Lens(parallel, sphere)).draw(strokes, ends);
    double height = Math.min(needed.getMax() * (sphere.height() / 2), Double.MAX_VALUE);
    // A dot has no size, and neither has a line seen end on, but for rounding.
    double farthest =
        Math.max(Math.max(Math.abs(sphere.x()), Math.abs(sphere.y())), Math.abs(sphere.z()));
    double least = 1e-12 * farthest;
    return new Target(
        sphere.x(), sphere.y(), sphere.z(), height > least ? height : Math.max(UNIT_HEIGHT, least));
  }

  private double scale(Area room) {
    return Math.max(subject.width(), subject.height()) < NOISE
        ? 1
        : Math.min(room.height() / subject.height(), room.width() / subject.width());
  }

  private static List<Lens> lenses(List<Camera> cameras, Target target) {
    return cameras.stream().map(camera -> new Lens(camera, target)).toList();
  }

  /**
   * Each coordinate is halved before subtracting, because a drawing's width may be more than a
   * double holds.
   */
  private static Target sphereAround(Bounds box) {
    double x = box.maxX() / 2 - box.minX() / 2;
    double y = box.maxY() / 2 - box.minY() / 2;
    double z = box.maxZ() / 2 - box.minZ() / 2;
    double diameter = Math.min(2 * Math.hypot(Math.hypot(x, y), z), Double.MAX_VALUE);
    return new Target(
        box.minX() + x, box.minY() + y, box.minZ() + z, diameter > 0 ? diameter : UNIT_HEIGHT);
  }
}
