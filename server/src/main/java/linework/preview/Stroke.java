package linework.preview;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import linework.preview.picture.LiveFrame;
import linework.runtime.Vector;
import linework.scene.Scene;
import linework.source.Span;
import linework.view.Bezier;
import linework.view.Camera.Target;
import linework.view.Picker;
import linework.view.View;
import org.jspecify.annotations.Nullable;

/**
 * One true stroke, however the drawing was simplified.
 *
 * @param index its place in its frame, from 0
 * @param number its place among all the strokes of the run, from 0
 * @param source the code that drew it
 */
record Stroke(
    int index, long number, List<Vector> points, double length, SpanMapper.Excerpt source) {
  static Stroke of(LiveFrame frame, int index, SpanMapper spans) {
    Scene scene = frame.scene();
    List<Vector> points =
        IntStream.range(0, scene.pointCount())
            .mapToObj(
                point ->
                    new Vector(scene.x(index, point), scene.y(index, point), scene.z(index, point)))
            .toList();
    return new Stroke(
        index,
        frame.buffer().first + index,
        points,
        length(scene, index),
        spans.excerpt(Span.ofPlace(scene.place(index))));
  }

  /** The stroke nearest to a pixel. Of strokes that lie on each other, it is the one on top. */
  static @Nullable Stroke near(
      LiveFrame frame, View view, Target target, double x, double y, SpanMapper spans) {
    OptionalInt picked = Picker.pick(frame, view.viewport(target, 1), x, y);
    return picked.isEmpty() ? null : of(frame, picked.getAsInt(), spans);
  }

  private static double length(Scene scene, int stroke) {
    if (scene.pointCount() > 2) {
      return Bezier.of(scene, stroke).length();
    }
    double dx = scene.x(stroke, 1) - scene.x(stroke, 0);
    double dy = scene.y(stroke, 1) - scene.y(stroke, 0);
    return Math.hypot(Math.hypot(dx, dy), scene.z(stroke, 1) - scene.z(stroke, 0));
  }
}
