package linework.features.preview.session;

import java.util.List;
import java.util.Optional;
import linework.backend.jvm.Outcome;
import linework.base.source.Note;
import linework.drawing.scene.Stage;
import linework.features.blank.BlankResult;
import linework.features.blank.StrokeSurvey;
import linework.features.preview.picture.LiveFrame;

/** The question why a run shows nothing. */
record BlankSearch(LiveRun live) {
  /** Runs the program again to find out. */
  Optional<Note> explain(LiveRun.Snapshot run) {
    long duration = run.minuteAfter(run.recording().last().end());
    return new BlankResult(stage().frame(), live.picture).explain(live.run.withDuration(duration));
  }

  private Stage stage() {
    return live.run.program().stage();
  }

  /** A run that failed does not count as blank, since its error already says why. */
  boolean isBlank(LiveRun.Snapshot run) {
    Outcome outcome = run.outcome();
    if (outcome != null && outcome.failure() != null) {
      return false;
    }
    if (stage().medium() == Stage.Medium.TEXT) {
      return live.output().isBlank()
          && live.sandbox.written().stream().allMatch(file -> file.content().isBlank());
    }
    StrokeSurvey survey = new StrokeSurvey(stage().frame());
    List<LiveFrame> frames = run.recording().frames();
    for (int i = 0; i < frames.size() && !survey.isInked(); i++) {
      LiveFrame frame = frames.get(i);
      // Frames with no clear between them share their first strokes.
      boolean continues = i > 0 && frames.get(i - 1).buffer().equals(frame.buffer());
      survey.look(frame.scene(), continues ? frames.get(i - 1).count() : 0, frame.count());
    }
    return !survey.isInked();
  }
}
