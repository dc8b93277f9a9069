package linework.features.drag;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import linework.backend.runtime.Stop;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.Event;
import linework.drawing.scene.Frame;
import linework.drawing.scene.FrameCounter;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The canvas of a trial. It keeps the dragged stroke, and a digest of the others that shows whether
 * they moved.
 */
final class Sample implements Canvas {
  /** Of a larger frame, only strokes at even intervals are followed. */
  private static final int MOST_FOLLOWED = 20_000;

  final List<Event> events = new ArrayList<>();

  /** The code that drew the dragged stroke. */
  long place;

  /** The points of the dragged stroke. Empty if the run did not come to it. */
  List<Vector> points = List.of();

  // The first point of the frame, and the square of the greatest distance from there to another.
  private @Nullable Vector first;
  private double squaredReach;

  private final FrameCounter counter = new FrameCounter();
  private final Frame frame;
  private final int stroke;
  private final int mostStrokes;
  private final int interval;
  private final Predicate<List<Vector>> isEnough;

  /** For each followed stroke, a mix of its coordinates, which changes when any of them does. */
  private final double[] digests;

  /** How many strokes have been followed. */
  private int followed;

  /**
   * A sample of one frame.
   *
   * @param stroke the dragged stroke's number in the whole run
   * @param mostStrokes the run is stopped if it draws more
   * @param isEnough is shown the points of that stroke as it is drawn, and says whether to stop
   */
  Sample(Frame frame, int stroke, int mostStrokes, Predicate<List<Vector>> isEnough) {
    this.isEnough = isEnough;
    this.frame = frame;
    this.stroke = stroke;
    this.mostStrokes = mostStrokes;
    this.interval = 1 + (frame.to() - frame.from()) / MOST_FOLLOWED;
    this.digests = new double[1 + (frame.to() - frame.from()) / interval];
  }

  /** How many strokes the run has drawn. */
  int count() {
    return (int) counter.strokes();
  }

  /** How far the frame's points lie from its first: a measure of its size. */
  double reach() {
    return Math.sqrt(squaredReach);
  }

  /** Whether two samples have as many strokes as each other, in each frame and picture. */
  boolean hasShapeOf(Sample other) {
    return count() == other.count() && events.equals(other.events);
  }

  /**
   * About how many strokes, besides the dragged one, lie elsewhere in another sample. A stroke that
   * has moved ten times {@code shift} counts as ten.
   */
  double othersMoved(Sample other, double shift, double noise) {
    double moved = 0;
    for (int i = 0; i < digests.length; i++) {
      double distance = Math.abs(digests[i] - other.digests[i]) / points.size();
      if (distance > noise) {
        moved += interval * Math.max(1, distance / shift);
      }
    }
    return moved;
  }

  @Override
  public FrameCounter counter() {
    return counter;
  }

  @Override
  public void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    if (admit()) {
      add(x1, y1, z1);
      add(x2, y2, z2);
      if (count() == stroke) {
        keep(List.of(new Vector(x1, y1, z1), new Vector(x2, y2, z2)), place);
      }
    }
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place) {
    if (admit()) {
      add((double) x1, (double) y1, 0);
      add((double) x2, (double) y2, 0);
      add((double) x3, (double) y3, 0);
      add((double) x4, (double) y4, 0);
      if (count() == stroke) {
        keep(List.of(flat(x1, y1), flat(x2, y2), flat(x3, y3), flat(x4, y4)), place);
      }
    }
  }

  @Override
  public void pause(long milliseconds) {
    events.add(new Event.Pause(count(), milliseconds));
  }

  @Override
  public void clear() {
    events.add(new Event.Clear(count()));
  }

  @Override
  public void picture(String name, boolean animated) {
    events.add(new Event.NewPicture(count(), name, animated));
  }

  /** Whether to look at the stroke that is being drawn. One too many ends the run. */
  private boolean admit() {
    int count = count();
    if (count == mostStrokes) {
      throw Stop.cancelled();
    }
    if (count == frame.from() + followed * interval && count < frame.to()) {
      followed++;
      return true;
    }
    return count == stroke;
  }

  private void add(double x, double y, double z) {
    first = first == null ? new Vector(x, y, z) : first;
    double dx = x - first.x();
    double dy = y - first.y();
    double dz = z - first.z();
    double squared = dx * dx + dy * dy + dz * dz;
    squaredReach = squared > squaredReach && Double.isFinite(squared) ? squared : squaredReach;
    if (count() != stroke) {
      // Unrelated weights, so that a step to the right and one down do not cancel.
      digests[followed - 1] = 0.83 * digests[followed - 1] + x + 0.71 * y + 0.59 * z;
    }
  }

  private void keep(List<Vector> drawn, long drawnAt) {
    place = drawnAt;
    points = drawn;
    if (isEnough.test(drawn)) {
      throw Stop.cancelled();
    }
  }

  private static Vector flat(long x, long y) {
    return new Vector((double) x, (double) y, 0);
  }
}
