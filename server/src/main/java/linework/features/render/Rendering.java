package linework.features.render;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Ending;
import linework.backend.runtime.Limits;
import linework.base.source.Note;
import linework.base.threads.DeepThreads;
import linework.compiler.model.Model;
import linework.drawing.export.Export;
import linework.drawing.export.ExportException;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.PlotCost;
import linework.drawing.export.Trace;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.features.blank.BlankResult;
import linework.features.blank.StrokeSurvey;
import linework.features.compare.ink.Ink;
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
   * @param showsInk whether any stroke stays to be seen, as a target needs
   * @param whyBlank why the file shows nothing; empty if it shows ink, or an error has said why
   * @param cost null unless the file is a plot on paper
   */
  public record Result(
      Outcome outcome,
      @Nullable String leftOut,
      boolean blank,
      boolean showsInk,
      Optional<Note> whyBlank,
      @Nullable PlotCost cost) {}

  /** What a run drew. The run is null for a drawing that was read from a trace. */
  record Recording(Scene scene, Outcome outcome, @Nullable Run run) {
    static Recording of(Scene scene) {
      return new Recording(
          scene, new Outcome(Ending.FINISHED, null, 0, null, null, false, null), null);
    }

    Outcome replay(Trace trace) {
      scene.replay(trace);
      return outcome;
    }
  }

  public Rendering withOptions(Options other) {
    return new Rendering(stage, format, other, picture, duration);
  }

  Rendering withFormat(Format other) {
    return new Rendering(stage, other, options, picture, duration);
  }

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

  /** What an edition's file records. It names {@code --fit ink}, without which ink may be lost. */
  public String recipe(Edition edition, Model program) {
    String recipe = edition.recipe(program);
    boolean leavesCanvas = options.fitsInk() && stage.frame() != null;
    return leavesCanvas && !recipe.isEmpty() ? recipe + " --fit ink" : recipe;
  }

  /** What a blank file lacks, as a clause. */
  public String whatIsMissing() {
    return stage.medium() == Stage.Medium.TEXT
        ? "the program wrote nothing"
        : "the program drew nothing";
  }

  /** Runs the program and writes its drawing, as far as it got. Leaves the stream open. */
  public Result write(Run run, Runner runner, OutputStream out)
      throws IOException, ExportException {
    return isWholeTrace()
        ? stream(trace -> runner.run(run.withDuration(cutAfter()), trace), out)
        : write(record(run, runner), out);
  }

  /** Writes a drawing that is already made. Leaves the stream open. */
  public Result write(Scene scene, OutputStream out) throws IOException, ExportException {
    Recording recording = Recording.of(scene);
    return isWholeTrace() ? stream(recording::replay, out) : write(recording, out);
  }

  private Result write(Recording recording, OutputStream out) throws IOException, ExportException {
    Scene scene = recording.scene;
    int chosen = choose(scene);
    PlotCost cost = Export.write(scene, format, options.withPicture(chosen), out);
    return review(recording, chosen, leftOut(scene, chosen), cost);
  }

  /** A whole trace is written as the program runs, and needs no memory. */
  private Result stream(Function<Trace, Outcome> draw, OutputStream out) throws IOException {
    Trace trace = new Trace(stage, out);
    try {
      Outcome outcome = draw.apply(trace);
      trace.flush();
      return new Result(
          outcome, null, !trace.hasStrokes(), trace.showsInk(), Optional.empty(), null);
    } catch (UncheckedIOException unwritten) {
      throw unwritten.getCause();
    }
  }

  Recording record(Run whole, Runner runner) {
    Run run = whole.withDuration(cutAfter());
    Limits limits = run.settings().limits();
    BoundedRecorder recorder =
        needsOneFrame()
            ? BoundedRecorder.from(
                Objects.requireNonNullElse(options.time(), Long.MAX_VALUE), stage, limits)
            : BoundedRecorder.whole(stage, limits);
    // An SVG of a whole fractal has every line, but an SVG of a view needs only the lines in view.
    boolean needsOnlyWhatShows =
        format.holdsPixels()
            || format == Format.HTML
            || (format.isImage() && options.camera().target() != null);
    Outcome outcome =
        runner.run(
            needsOnlyWhatShows ? run.withSettings(run.settings().keepingFractals()) : run,
            recorder);
    return new Recording(recorder.scene(), outcome, run);
  }

  /** The index of the picture to write, for a format that holds only one. */
  int choose(Scene scene) throws ExportException {
    Integer index = options.picture();
    return index != null ? index : PictureChoice.of(scene.pictures(), picture, format);
  }

  @Nullable String leftOut(Scene scene, int chosen) {
    return asksForPicture() || scene.pictures().size() == 1
        ? null
        : PictureChoice.leftOut(scene.pictures(), chosen);
  }

  /** Looks at what was written of a picture, and notes the ink that it lacks. */
  Result review(
      Recording recording, int chosen, @Nullable String leftOut, @Nullable PlotCost cost) {
    Scene scene = recording.scene;
    Outcome outcome = recording.outcome;
    Run run = recording.run;
    WrittenFrames frames =
        new WrittenFrames(new ExportJob(scene, scene.pictures().get(chosen), options), format);
    StrokeSurvey survey = new StrokeSurvey(frames.canvas());
    frames.strokes.forEach(frame -> survey.look(scene, frame.from(), frame.to()));
    frames.missedInk().ifPresent(options.progress()::note);
    frames.tooBrief().ifPresent(options.progress()::note);
    Optional<Note> whyBlank = Optional.empty();
    if (survey.isInked()) {
      frames.offCanvas().ifPresent(options.progress()::note);
    } else if (run != null && outcome.failure() == null) {
      whyBlank =
          new DeepThreads("linework-blank")
              .call(() -> new BlankResult(frames.canvas(), chosen).explain(run))
              // The replay found no fault, so an animation shows something, but at other moments.
              .or(() -> survey.whyHidden().map(why -> why.after("in the frame that was written, ")))
              .map(frames::withWayToSee);
    }
    boolean showsInk = frames.strokes.stream().anyMatch(frame -> Ink.isIn(scene, frame));
    return new Result(outcome, leftOut, scene.strokeCount() == 0, showsInk, whyBlank, cost);
  }

  private boolean isWholeTrace() {
    return format == Format.TRACE && !asksForPicture();
  }

  boolean asksForPicture() {
    return picture != null || options.picture() != null;
  }

  /**
   * True for a still of a fixed canvas. A fitted still at a time needs all frames, to take its
   * scale from them.
   */
  private boolean needsOneFrame() {
    boolean scaledByAll = options.fitsInk() && options.time() != null;
    return !format.holdsEveryFrame() && stage.frame() != null && !scaledByAll;
  }
}
