package linework.preview;

import java.util.List;
import java.util.stream.IntStream;
import linework.preview.picture.Cubic;
import linework.preview.picture.Lens;
import linework.preview.picture.Lens.Window;
import linework.preview.picture.LiveFrame;
import linework.preview.picture.Tracer;
import linework.runtime.Vector;
import linework.scene.Scene;
import linework.source.Span;
import linework.view.Camera.Target;
import linework.view.View;
import org.jspecify.annotations.Nullable;

/**
 * One true stroke, however the drawing was simplified.
 *
 * @param index its place in its frame, from 0
 * @param source the code that drew it
 */
record Stroke(int index, List<Vector> points, double length, Places.Excerpt source) {
  /** How many pixels the pointer may be from a stroke. */
  private static final double REACH = 7;

  private static final int PIECES_OF_A_CURVE = 256;

  static Stroke of(LiveFrame frame, int index, Places places) {
    Scene scene = frame.scene();
    List<Vector> points =
        IntStream.range(0, scene.pointCount())
            .mapToObj(
                point ->
                    new Vector(scene.x(index, point), scene.y(index, point), scene.z(index, point)))
            .toList();
    return new Stroke(
        index, points, length(points), places.excerpt(Span.ofPlace(scene.place(index))));
  }

  /** The stroke nearest to a pixel. Of strokes that lie on each other, it is the one on top. */
  static @Nullable Stroke near(
      LiveFrame frame, View view, Target target, double x, double y, Places places) {
    Nearest nearest = new Nearest(x, y);
    Tracer.trace(
        frame,
        new Lens(view, target, 1),
        new Window(x - REACH, y - REACH, x + REACH, y + REACH),
        nearest);
    return nearest.stroke < 0 ? null : of(frame, nearest.stroke, places);
  }

  private static double length(List<Vector> points) {
    if (points.size() == 2) {
      Vector from = points.get(0);
      Vector to = points.get(1);
      return Math.hypot(Math.hypot(to.x() - from.x(), to.y() - from.y()), to.z() - from.z());
    }
    Cubic x = Cubic.of(point -> points.get(point).x());
    Cubic y = Cubic.of(point -> points.get(point).y());
    double length = 0;
    for (int i = 0; i < PIECES_OF_A_CURVE; i++) {
      double from = (double) i / PIECES_OF_A_CURVE;
      double to = (i + 1.0) / PIECES_OF_A_CURVE;
      length += Math.hypot(x.at(to) - x.at(from), y.at(to) - y.at(from));
    }
    return length;
  }

  private static final class Nearest implements Tracer.Pen {
    /** Distances that differ by fewer pixels than this count as equal. */
    private static final double TIE = 0.01;

    private final double x;
    private final double y;
    private double distance = REACH;
    private double toward = Double.NEGATIVE_INFINITY;
    private int stroke = -1;

    Nearest(double x, double y) {
      this.x = x;
      this.y = y;
    }

    @Override
    public boolean piece(
        int candidate, double x1, double y1, double x2, double y2, double nearness) {
      double dx = x2 - x1;
      double dy = y2 - y1;
      double squared = dx * dx + dy * dy;
      double along =
          squared == 0 ? 0 : Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / squared));
      double offX = x1 + along * dx - x;
      double offY = y1 + along * dy - y;
      double off = Math.sqrt(offX * offX + offY * offY);
      if (off < distance - TIE || (off < distance + TIE && nearness >= toward)) {
        distance = Math.min(distance, off);
        toward = nearness;
        stroke = candidate;
      }
      return true;
    }
  }
}
