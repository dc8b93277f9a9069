package linework.features.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.drawing.export.ExportException;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.Size;
import linework.drawing.export.TextOutput;
import linework.drawing.export.vector.DepthOrder;
import linework.drawing.export.vector.SvgWriter;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.drawing.view.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * The pictures of one run as figures that {@code page.js} can play, and in which each stroke names
 * the line that drew it. With no script, and on paper, a figure shows its still.
 */
public final class LiveDrawing {
  /** A browser gets slow with more strokes than this, so any further pictures are images. */
  private static final int MOST_STROKES = 50_000;

  /** The longer side of an animation that is an image. */
  private static final int GIF_PIXELS = 800;

  /**
   * The values of the template.
   *
   * @param duration of one loop in milliseconds; null for a still or a GIF, which has no slider
   */
  private record Figure(
      Html drawing, String name, Size size, boolean animated, @Nullable Long duration) {}

  private final Scene scene;
  private final @Nullable Source source;
  private BigInteger room = BigInteger.valueOf(MOST_STROKES);

  /** The source is null where the page does not show it. */
  public LiveDrawing(Scene scene, @Nullable Source source) {
    this.scene = scene;
    this.source = source;
  }

  /** The picture that the options choose. With a time, it is a still. */
  public Html figure(Options options) throws ExportException {
    ExportJob job = ExportJob.of(scene, options).onBackground();
    boolean animated = options.time() == null && job.picture().frames().size() > 1;
    List<Frame> frames = animated ? job.picture().frames() : List.of(job.still());
    List<TimedStrokes> groups = TimedStrokes.of(frames);
    BigInteger strokes =
        groups.stream()
            .map(group -> scene.shownIn(group.asFrame()))
            .reduce(BigInteger.ZERO, BigInteger::add);
    boolean fits = strokes.compareTo(room) <= 0;
    room = fits ? room.subtract(strokes) : room;

    String name = job.picture().name();
    Html drawing =
        InlineDrawing.framed(
            fits ? svg(job, frames, groups, animated) : images(job, animated),
            InlineDrawing.isMonochrome(job, job.whole()),
            name.isEmpty() ? "The drawing" : "The drawing of " + name);
    Long duration = animated && fits ? TimedStrokes.duration(frames) : null;
    return Html.fill(
        LiveDrawing.class, "figure", new Figure(drawing, name, job.size(), animated, duration));
  }

  /** The still, and after it any animation, which covers the still while it plays. */
  private Html images(ExportJob job, boolean animated) throws ExportException {
    Html still = InlineDrawing.img(Format.PNG, InlineDrawing.export(job, Format.PNG));
    if (!animated) {
      return still;
    }
    ExportJob small = job.preferring(Size.withLongerSide(GIF_PIXELS, job.stageFrame()));
    return Html.join(
        List.of(still, InlineDrawing.img(Format.GIF, InlineDrawing.export(small, Format.GIF))));
  }

  private Html svg(ExportJob job, List<Frame> frames, List<TimedStrokes> groups, boolean animated) {
    Viewport viewport = animated ? job.viewport(job.whole()) : job.stillViewport();
    Frame busiest = frames.stream().max(Comparator.comparing(scene::shownIn)).orElseThrow();
    Frame still = job.still();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TextOutput text = new TextOutput(out);
    double strokeWidth = job.strokeWidth(viewport, busiest);
    SvgWriter svg = SvgWriter.begin(job, strokeWidth, text);
    LineGroups lines = new LineGroups(svg, text, this::lineOf);
    for (TimedStrokes group : groups) {
      if (animated) {
        text.add(group.from() >= still.from() ? "<g class=\"frame still\"" : "<g class=\"frame\"");
        text.add(" data-appears=\"" + group.appears() + "\"");
        text.add(" data-vanishes=\"" + group.vanishes() + "\">\n");
      }
      DepthOrder.draw(job, viewport, group.asFrame(), strokeWidth, lines);
      lines.endGroup();
      text.add(animated ? "</g>\n" : "");
    }
    svg.end();
    return new Html(out.toString(UTF_8));
  }

  private int lineOf(int stroke) {
    return source == null ? 0 : source.lineNumber(Span.ofPlace(scene.place(stroke)).start());
  }
}
