package linework.export;

import java.util.ArrayList;
import java.util.List;
import linework.scene.Bounds;
import linework.scene.Frame;
import linework.scene.Scene;
import linework.scene.Stage;
import linework.view.Camera;
import linework.view.Camera.Target;

/**
 * Decides which part of a scene an image shows: the stage's frame, a camera's target, or all of it.
 */
final class Framing {
  /** Strokes this far outside an image stay whole, and further out they are cut. */
  private static final double GUARD_BAND = 10_000;

  /** A smaller share of a drawing than this is rounding, and must not fill the image. */
  private static final double NOISE = 1e-9;

  private enum Rule {
    STAGE,
    TARGET,
    FIT
  }

  private final Scene scene;
  private final List<Lens> lenses = new ArrayList<>();
  private final Rule rule;

  /** What must be shown, as the lenses see it. */
  private final Area subject;

  /** The cameras differ only in their direction. A flat scene is seen from above instead. */
  Framing(Scene scene, Frame fitted, List<Camera> cameras) {
    this.scene = scene;
    boolean space = scene.stage().medium() == Stage.Medium.SPACE;
    List<Camera> used = space ? cameras : List.of(Camera.TOP);
    Stage.Box frame = scene.stage().frame();
    Target target = used.get(0).target();
    if (frame != null) {
      rule = Rule.STAGE;
      lenses.add(new Lens(Camera.TOP, new Target(frame.left(), frame.top(), 0, 2), 1));
      subject = new Area(0, 0, frame.width(), frame.height());
    } else if (target != null) {
      rule = Rule.TARGET;
      used.forEach(camera -> lenses.add(new Lens(camera, target, target.height() / 2)));
      subject = new Area(-1, -1, 1, 1);
    } else {
      rule = Rule.FIT;
      Bounds box = scene.bounds(fitted.from(), fitted.to());
      aimAt(box, used);
      subject = scene.stage().medium() == Stage.Medium.LINES ? fromAbove(box) : measure(fitted);
    }
  }

  boolean isWide() {
    return subject.width() > subject.height();
  }

  /** A view for each camera. The margin is kept around a drawing that is fitted. */
  List<View> onImage(Area image, double margin) {
    Area room = rule == Rule.FIT ? image.grown(-margin) : image;
    Area shown = shown(room);
    boolean fills = shown.width() > image.width() - 1 && shown.height() > image.height() - 1;
    return views(room, rule == Rule.STAGE && !fills ? shown : image.grown(GUARD_BAND));
  }

  /** A view that keeps every stroke inside the room, as a plotter's pen must stay on its paper. */
  View within(Area room) {
    return views(room, shown(room).grown(NOISE * room.width())).get(0);
  }

  private List<View> views(Area room, Area clip) {
    double scale = scale(room);
    double x = room.middleX() - scale * subject.middleX();
    double y = room.middleY() - scale * subject.middleY();
    return lenses.stream().map(lens -> new View(scene, lens, scale, x, y, clip)).toList();
  }

  private Area shown(Area room) {
    if (rule != Rule.STAGE) {
      return room;
    }
    double halfWidth = scale(room) * subject.width() / 2;
    double halfHeight = scale(room) * subject.height() / 2;
    double x = room.middleX();
    double y = room.middleY();
    return new Area(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
  }

  private double scale(Area room) {
    if (Math.max(subject.width(), subject.height()) < NOISE) {
      return 1;
    }
    double down = room.height() / subject.height();
    return rule == Rule.TARGET ? down : Math.min(down, room.width() / subject.width());
  }

  /** Halves come first everywhere, because a drawing's width may be more than a double holds. */
  private void aimAt(Bounds box, List<Camera> cameras) {
    double x = box.maxX() / 2 - box.minX() / 2;
    double y = box.maxY() / 2 - box.minY() / 2;
    double z = box.maxZ() / 2 - box.minZ() / 2;
    double radius = Math.min(Math.hypot(Math.hypot(x, y), z), Double.MAX_VALUE);
    Target middle = new Target(box.minX() + x, box.minY() + y, box.minZ() + z, 2);
    cameras.forEach(camera -> lenses.add(new Lens(camera, middle, radius > 0 ? radius : 1)));
  }

  /** Flat lines need no measuring, as their box still fits them when it is seen from above. */
  private Area fromAbove(Bounds box) {
    double[] seen = new double[6];
    lenses.get(0).turn(box.minX(), box.maxY(), 0, seen, 0);
    lenses.get(0).turn(box.maxX(), box.minY(), 0, seen, 3);
    return new Area(seen[0], -seen[1], seen[3], -seen[4]);
  }

  private Area measure(Frame frame) {
    Ruler ruler = new Ruler();
    for (Lens lens : lenses) {
      new View(scene, lens, 1, 0, 0, new Area(0, 0, 0, 0).grown(GUARD_BAND))
          .draw(frame, ruler, Meter.silent());
    }
    return ruler.extent();
  }
}
