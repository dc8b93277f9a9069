package linework.features.render;

import java.util.List;
import java.util.Optional;
import linework.backend.runtime.Settings;
import linework.base.threads.Cancellation;
import linework.compiler.ir.Program;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Picture;
import linework.drawing.scene.Scene;
import linework.features.blank.BlankResult;
import linework.features.blank.Reason;
import linework.features.blank.StrokeSurvey;
import linework.features.blank.Surface;
import linework.run.replay.Replay;
import org.jspecify.annotations.Nullable;

/**
 * A file that was written, and in which nothing can be seen.
 *
 * @param written the survey of the frames that it holds
 */
public record BlankImage(BlankResult question, StrokeSurvey written) {
  /** Null if the picture with that index shows something, as it was rendered. */
  static @Nullable BlankImage of(Rendering rendering, Scene scene, int index) {
    Surface surface = surfaceOf(rendering);
    StrokeSurvey survey = new StrokeSurvey(surface);
    int seen = 0;
    for (Frame frame : framesOf(rendering, scene.pictures().get(index))) {
      survey.look(scene, Math.max(seen, frame.from()), frame.to());
      seen = frame.to();
    }
    return survey.isInked()
        ? null
        : new BlankImage(new BlankResult(surface, index, rendering.cutAfter(), false), survey);
  }

  /** Runs the program again to find out why. The first run must not have failed. */
  public Optional<Reason> explain(Program program, Settings settings) {
    return Cancellation.await(question.explain(new Replay(program, settings)))
        // The replay found no fault, so an animation shows something, but at other moments.
        .or(
            () ->
                written.whyHidden().map(reason -> reason.after("in the frame that was written, ")));
  }

  private static Surface surfaceOf(Rendering rendering) {
    Options options = rendering.options();
    boolean image = rendering.format() != Format.OBJ && rendering.format() != Format.TRACE;
    boolean framed = image && options.camera().target() == null;
    boolean painted = image && options.paper() == null && !options.isTransparent();
    return new Surface(
        framed ? rendering.stage().frame() : null,
        painted ? options.background() & 0xFFFFFF : null);
  }

  private static List<Frame> framesOf(Rendering rendering, Picture picture) {
    if (rendering.format() == Format.GIF || rendering.format() == Format.TRACE) {
      return picture.frames();
    }
    Long time = rendering.options().time();
    return List.of(time == null ? picture.still() : picture.at(time));
  }
}
