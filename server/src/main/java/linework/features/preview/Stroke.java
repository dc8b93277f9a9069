package linework.features.preview;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import linework.base.source.Span;
import linework.drawing.color.Rgb;
import linework.drawing.lsystem.Fractal;
import linework.drawing.lsystem.Motion;
import linework.drawing.lsystem.Piece.Part;
import linework.drawing.scene.Scene;
import linework.drawing.view.Bezier;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.FractalStrokes;
import linework.drawing.view.Offset;
import linework.drawing.view.Picker;
import linework.drawing.view.View;
import linework.drawing.view.Viewport;
import linework.features.preview.picture.LiveFrame;
import linework.features.preview.session.LiveRun;
import linework.run.replay.Replay;
import linework.run.replay.Write;
import org.jspecify.annotations.Nullable;

/**
 * One true stroke, however the drawing was simplified. A text program's write is a stroke with no
 * points.
 *
 * @param index its place in its frame, from 0
 * @param number its place among all the strokes of the run, from 0, unless those are too many to
 *     debug
 * @param id for a line of a fractal, the index in digits, which JavaScript does not round
 * @param color its red, green and blue, unless it is black
 * @param source the code that drew it
 */
record Stroke(
    BigInteger index,
    @Nullable Long number,
    @Nullable String id,
    List<Point> points,
    double length,
    @Nullable List<Integer> color,
    SpanMapper.Excerpt source,
    Write.@Nullable Details write) {
  /** The share of the closest view's height to which a fractal's points are exact. */
  private static final double EXACTNESS = 1e-5;

  /** With {@code fine}, as in a {@link Target}, it has more digits than a double. */
  record Point(double x, double y, double z, @Nullable List<Offset> fine) {
    static Point at(Motion turtle, Fractal fractal) {
      List<Offset> terms =
          Offset.termsOf(turtle.x(), turtle.y(), EXACTNESS * fractal.closestView());
      return new Point(terms.get(0).x(), terms.get(0).y(), 0, terms.subList(1, terms.size()));
    }
  }

  /** The line of a fractal that a path leads to. */
  static Stroke of(LiveFrame frame, Fractal fractal, List<Part> path, SpanMapper spans) {
    Part line = path.get(path.size() - 1);
    Motion start = fractal.startOf(path);
    Motion end = start.then(Motion.forward(line.piece.distance), fractal.digits());
    BigInteger index = fractal.linesBefore(path);
    return new Stroke(
        index,
        frame.expandedNumber(index),
        index.toString(),
        List.of(Point.at(start, fractal), Point.at(end, fractal)),
        line.piece.length * Math.hypot(start.stepX().doubleValue(), start.stepY().doubleValue()),
        levels(start.color()),
        spans.excerpt(line.use.span()),
        null);
  }

  static Stroke of(LiveFrame frame, int index, SpanMapper spans) {
    Scene scene = frame.scene();
    List<Point> points =
        IntStream.range(0, scene.pointCount())
            .mapToObj(
                point ->
                    new Point(
                        scene.x(index, point), scene.y(index, point), scene.z(index, point), null))
            .toList();
    return new Stroke(
        BigInteger.valueOf(index),
        frame.expandedNumber(BigInteger.valueOf(index)),
        null,
        points,
        length(scene, index),
        levels(scene.color(index)),
        spans.excerpt(Span.ofPlace(scene.place(index))),
        null);
  }

  static Stroke of(Write write, SpanMapper spans) {
    return new Stroke(
        BigInteger.valueOf(write.number()),
        write.number(),
        null,
        List.of(),
        0,
        null,
        spans.excerpt(write.span()),
        write.details());
  }

  /** The write that made a character of an output. */
  static @Nullable Stroke ofText(LiveRun.Snapshot run, int output, int offset, SpanMapper spans) {
    return new Replay(run.live().run)
        .writeAt(output, offset, run.writes())
        .map(write -> of(write, spans))
        .orElse(null);
  }

  /** The stroke nearest to a pixel. Of strokes that lie on each other, it is the one on top. */
  static @Nullable Stroke near(
      LiveFrame frame,
      BigInteger upTo,
      View view,
      Target target,
      double x,
      double y,
      SpanMapper spans) {
    Viewport viewport = view.viewport(target, 1);
    Fractal fractal = frame.fractal();
    if (fractal != null) {
      return new FractalStrokes(fractal, upTo)
          .pick(viewport, x, y)
          .map(path -> of(frame, fractal, path, spans))
          .orElse(null);
    }
    OptionalInt picked = Picker.pick(frame.upTo(upTo.intValue()), viewport, x, y);
    return picked.isEmpty() ? null : of(frame, picked.getAsInt(), spans);
  }

  private static @Nullable List<Integer> levels(int rgb) {
    return rgb == Rgb.BLACK ? null : List.of(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb));
  }

  private static double length(Scene scene, int stroke) {
    if (scene.pointCount() > 2) {
      return Bezier.of(scene, stroke).length(/* flatness= */ 0);
    }
    double dx = scene.x(stroke, 1) - scene.x(stroke, 0);
    double dy = scene.y(stroke, 1) - scene.y(stroke, 0);
    return Math.hypot(Math.hypot(dx, dy), scene.z(stroke, 1) - scene.z(stroke, 0));
  }
}
