package linework.features.render;

import java.util.Optional;
import linework.base.threads.DeepThreads;
import linework.drawing.scene.Scene;
import linework.features.blank.BlankResult;
import linework.features.blank.Reason;
import linework.features.blank.StrokeSurvey;
import linework.features.blank.Surface;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A file that was written, and in which nothing can be seen.
 *
 * @param written the survey of the frames that it holds
 */
public record BlankImage(BlankResult question, StrokeSurvey written) {
  /** Null if the frames, which are of the picture with that index, show something. */
  static @Nullable BlankImage of(WrittenFrames frames, Scene scene, int index, long duration) {
    Surface surface = new Surface(frames.canvas());
    StrokeSurvey survey = new StrokeSurvey(surface);
    frames.strokes.forEach(frame -> survey.look(scene, frame.from(), frame.to()));
    return survey.isInked()
        ? null
        : new BlankImage(new BlankResult(surface, index, duration, false), survey);
  }

  /** Runs the program again to find out why. The first run must not have failed. */
  public Optional<Reason> explain(Run run) {
    return new DeepThreads("linework-blank")
        .call(() -> question.explain(run))
        // The replay found no fault, so an animation shows something, but at other moments.
        .or(
            () ->
                written.whyHidden().map(reason -> reason.after("in the frame that was written, ")));
  }
}
