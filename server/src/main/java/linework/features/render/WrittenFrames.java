package linework.features.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import linework.base.source.Note;
import linework.base.source.Phrases;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Format;
import linework.drawing.export.gif.GifWriter;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Stage;
import linework.drawing.view.Area;
import linework.drawing.view.Bezier;
import linework.drawing.view.Pen;
import linework.drawing.view.Viewport;
import org.jspecify.annotations.Nullable;

/** The frames that an exported file holds, and notes on the picture's ink that the file lacks. */
final class WrittenFrames {
  private static final String FIT_TO_INK =
      "To see all of it, fit to the ink (on the command line, with `--fit ink`)";

  /** Less of a curve than this, in the canvas's pixels, is lost in the measuring. */
  private static final double UNNOTICED = 1;

  private final ExportJob job;
  private final Format format;

  /** The written frames in order, each without the strokes that an earlier frame has. */
  final List<Frame> strokes;

  WrittenFrames(ExportJob job, Format format) {
    this.job = job;
    this.format = format;
    this.strokes =
        withoutRepeats(
            switch (format) {
              case GIF -> GifWriter.framesOf(job);
              case TRACE -> job.picture().frames();
              case HTML ->
                  job.options().time() == null ? job.picture().frames() : List.of(job.still());
              default -> List.of(job.still());
            });
  }

  /** The stage's canvas, if the file shows exactly that. */
  Stage.@Nullable Box canvas() {
    return hasView() && !isAimed() ? job.stageFrame() : null;
  }

  /** Says that the file is blank though the program drew: its picture, moment or view is empty. */
  Optional<String> missedInk() {
    Long time = job.options().time();
    if (strokes.isEmpty()) {
      String when = time == null ? "in this picture" : "at " + time + " ms";
      return job.scene().strokeCount() == 0
          ? Optional.empty()
          : Optional.of("there is no stroke to show " + when + ", so the file is blank");
    }
    if (!isAimed()) {
      return Optional.empty();
    }
    Viewport view = job.stillViewport();
    return strokes.stream().anyMatch(frame -> view.shows(job.scene(), frame))
        ? Optional.empty()
        : Optional.of("no stroke is in view, so the file is blank");
  }

  /** Says how many strokes are only in frames too short for a GIF. */
  Optional<String> tooBrief() {
    if (format != Format.GIF || job.options().time() != null) {
      return Optional.empty();
    }
    int lost = count(withoutRepeats(job.picture().frames())) - count(strokes);
    return lost == 0
        ? Optional.empty()
        : Optional.of(
            "a GIF shows one frame in 20 ms at most, so shorter frames with "
                + Phrases.count(lost, "stroke")
                + " are left out; pause for 20 ms or more to keep them all");
  }

  /** Says how much ink the canvas cuts off. */
  Optional<String> offCanvas() {
    Stage.Box canvas = canvas();
    if (canvas == null) {
      return Optional.empty();
    }
    Area area = Area.of(canvas);
    double off = sumOverCurves(curve -> lengthOutside(curve, area));
    if (off == 0) {
      return Optional.empty();
    }
    long percent = Math.round(100 * off / sumOverCurves(WrittenFrames::inkOf));
    return Optional.of(
        "%s of the ink is off the canvas, and is left out; the canvas goes from (%s, %s) to (%s, %s). %s"
            .formatted(
                percent < 1 ? "under 1%" : percent > 99 ? "over 99%" : percent + "%",
                (long) canvas.left(),
                (long) canvas.bottom(),
                (long) canvas.right(),
                (long) canvas.top(),
                FIT_TO_INK));
  }

  /** Adds to the reason for a blank file how to see its ink, if that lies off the canvas. */
  Note withWayToSee(Note why) {
    return offCanvas().isEmpty() ? why : new Note(why.span(), why.message() + ". " + FIT_TO_INK);
  }

  private boolean hasView() {
    return format.isImage() || format == Format.HTML;
  }

  private boolean isAimed() {
    return hasView() && job.options().camera().target() != null;
  }

  private double sumOverCurves(ToDoubleFunction<Bezier> measure) {
    double sum = 0;
    for (Frame frame : strokes) {
      for (int stroke = frame.from(); stroke < frame.to(); stroke++) {
        sum += measure.applyAsDouble(Bezier.of(job.scene(), stroke));
      }
    }
    return sum;
  }

  private static double lengthOutside(Bezier curve, Area area) {
    if (curve.isWithin(area)) {
      return 0;
    }
    double outside = inkOf(curve) - curve.lengthIn(area);
    return outside < UNNOTICED ? 0 : outside;
  }

  /** A dot counts as a pixel of line. */
  private static double inkOf(Bezier curve) {
    return Math.max(1, curve.length(Pen.FLATNESS));
  }

  /** Frames with no clear between them share their first strokes. */
  private static List<Frame> withoutRepeats(List<Frame> frames) {
    List<Frame> fresh = new ArrayList<>();
    int seen = 0;
    for (Frame frame : frames) {
      int from = Math.max(seen, frame.from());
      if (from < frame.to()) {
        fresh.add(new Frame(from, frame.to(), frame.start(), frame.duration()));
        seen = frame.to();
      }
    }
    return fresh;
  }

  private static int count(List<Frame> frames) {
    return frames.stream().mapToInt(Frame::strokeCount).sum();
  }
}
