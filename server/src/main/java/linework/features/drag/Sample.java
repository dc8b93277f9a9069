package linework.features.drag;

import java.util.ArrayList;
import java.util.List;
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

  long place;

  /** The points of the dragged stroke. Empty if the run did not come to it. */
  List<Vector> points = List.of();

  /** How far the frame's points lie from its first: a measure of its size. */
  double reach;

  private @Nullable Vector first;
  private final FrameCounter counter = new FrameCounter();
  private final Frame frame;
  private final int stroke;
  private final int mostStrokes;
  private final int interval;

  /** For each followed stroke, a mix of its coordinates, which changes when any of them does. */
  private final double[] digests;

  /**
   * A sample of one frame.
   *
   * @param stroke its number in the whole run
   * @param mostStrokes the run is stopped if it draws more
   */
  Sample(Frame frame, int stroke, int mostStrokes) {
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

  /** Whether it has as many strokes as another, in each frame and picture. */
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
      add(List.of(new Vector(x1, y1, z1), new Vector(x2, y2, z2)), place);
    }
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place) {
    if (admit()) {
      add(List.of(flat(x1, y1), flat(x2, y2), flat(x3, y3), flat(x4, y4)), place);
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
    return count == stroke
        || (count >= frame.from() && count < frame.to() && (count - frame.from()) % interval == 0);
  }

  private void add(List<Vector> drawn, long drawnAt) {
    for (Vector point : drawn) {
      first = first == null ? point : first;
      double distance = point.minus(first).length();
      reach = distance > reach && Double.isFinite(distance) ? distance : reach;
    }
    if (count() == stroke) {
      points = drawn;
      place = drawnAt;
      return;
    }
    // Unrelated weights, so that a step to the right and one down do not cancel.
    double digest = 0;
    for (Vector point : drawn) {
      digest = 0.83 * digest + point.x() + 0.71 * point.y() + 0.59 * point.z();
    }
    digests[(count() - frame.from()) / interval] = digest;
  }

  private static Vector flat(long x, long y) {
    return new Vector((double) x, (double) y, 0);
  }
}
