package linework.features.render;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Limits;
import linework.base.source.Note;
import linework.base.threads.DeepThreads;
import linework.drawing.export.Export;
import linework.drawing.export.ExportException;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.PlotCost;
import linework.drawing.export.Trace;
import linework.drawing.scene.Picture;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.features.blank.BlankResult;
import linework.features.blank.StrokeSurvey;
import linework.run.BoundedRecorder;
import linework.run.Run;
import linework.run.Runner;
import org.jspecify.annotations.Nullable;

/**
 * A request for a program's drawing as a file. The command line and the editor both make one, so
 * they get the same bytes.
 *
 * @param picture a picture's name, or its number from 1, where the options have no index
 * @param duration the milliseconds after which an animation is cut; null for the default
 */
public record Rendering(
    Stage stage,
    Format format,
    Options options,
    @Nullable String picture,
    @Nullable Long duration) {

  /**
   * What was written.
   *
   * @param leftOut which pictures the file lacks, if there are several and none was asked for
   * @param blank whether the program drew no stroke at all
   * @param whyBlank why the file shows nothing, unless it does, or an error has already said why
   * @param cost null unless it is a plot on paper
   */
  public record Result(
      Outcome outcome,
      @Nullable String leftOut,
      boolean blank,
      Optional<Note> whyBlank,
      @Nullable PlotCost cost) {}

  /** Refuses a format or options that cannot work, before the program is run. */
  public void check() throws ExportException {
    Export.check(stage, format, options);
  }

  /** The milliseconds after which an animation is cut. */
  public long cutAfter() {
    if (duration != null) {
      return duration;
    }
    // A still needs the run only until just past its time, unless each picture has its own clock.
    Long time = options.time();
    return time == null || stage.savesPictures()
        ? stage.defaultDuration()
        : Math.max(time, time + 1);
  }

  /** Runs the program and writes its drawing, as far as it got. Leaves the stream open. */
  public Result write(Run run, Runner runner, OutputStream out)
      throws IOException, ExportException {
    Run cut = run.withDuration(cutAfter());
    return format == Format.TRACE && !asksForPicture()
        ? stream(runner, cut, out)
        : record(runner, cut, out);
  }

  /** A whole trace is written as the program runs, and needs no memory. */
  private Result stream(Runner runner, Run run, OutputStream out) throws IOException {
    Trace trace = new Trace(stage, out);
    try {
      Outcome outcome = runner.run(run, trace);
      trace.flush();
      return new Result(outcome, null, !trace.hasStrokes(), Optional.empty(), null);
    } catch (UncheckedIOException unwritten) {
      throw unwritten.getCause();
    }
  }

  private Result record(Runner runner, Run run, OutputStream out)
      throws IOException, ExportException {
    Limits limits = run.settings().limits();
    BoundedRecorder recorder =
        needsOneFrame()
            ? BoundedRecorder.from(
                Objects.requireNonNullElse(options.time(), Long.MAX_VALUE), stage, limits)
            : BoundedRecorder.whole(stage, limits);
    // An SVG of a whole fractal has every line, but one of a view needs only those in the view.
    boolean seen = format.holdsPixels() || (format.isImage() && options.camera().target() != null);
    Outcome outcome =
        runner.run(seen ? run.withSettings(run.settings().keepingFractals()) : run, recorder);
    Scene scene = recorder.scene();
    List<Picture> pictures = scene.pictures();
    Integer index = options.picture();
    int chosen = index != null ? index : PictureChoice.of(pictures, picture, format);
    PlotCost cost = Export.write(scene, format, options.withPicture(chosen), out);
    String leftOut =
        asksForPicture() || pictures.size() == 1 ? null : PictureChoice.leftOut(pictures, chosen);
    WrittenFrames frames =
        new WrittenFrames(new ExportJob(scene, pictures.get(chosen), options), format);
    StrokeSurvey survey = new StrokeSurvey(frames.canvas());
    frames.strokes.forEach(frame -> survey.look(scene, frame.from(), frame.to()));
    frames.missedInk().ifPresent(options.progress()::note);
    frames.tooBrief().ifPresent(options.progress()::note);
    Optional<Note> whyBlank = Optional.empty();
    if (survey.isInked()) {
      frames.offCanvas().ifPresent(options.progress()::note);
    } else if (outcome.failure() == null) {
      whyBlank =
          new DeepThreads("linework-blank")
              .call(() -> new BlankResult(frames.canvas(), chosen).explain(run))
              // The replay found no fault, so an animation shows something, but at other moments.
              .or(
                  () ->
                      survey.whyHidden().map(why -> why.after("in the frame that was written, ")));
    }
    return new Result(outcome, leftOut, scene.strokeCount() == 0, whyBlank, cost);
  }

  private boolean asksForPicture() {
    return picture != null || options.picture() != null;
  }

  /**
   * True for a still of a fixed canvas. A fitted still at a time needs all frames, to take its
   * scale from them.
   */
  private boolean needsOneFrame() {
    boolean scaledByAll = options.fitsInk() && options.time() != null;
    return format != Format.GIF && format != Format.TRACE && stage.frame() != null && !scaledByAll;
  }
}
