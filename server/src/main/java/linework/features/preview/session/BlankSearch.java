package linework.features.preview.session;

import java.util.List;
import linework.backend.jvm.Outcome;
import linework.drawing.scene.Stage;
import linework.features.blank.BlankResult;
import linework.features.blank.Reason;
import linework.features.blank.StrokeSurvey;
import linework.features.blank.Surface;
import linework.features.preview.picture.LiveFrame;
import org.jspecify.annotations.Nullable;

/** Finds in the background why a run shows nothing. One that shows something is not run again. */
final class BlankSearch extends ReplayJob<Reason> {
  private final long runId;
  private final int paper;
  private final Stage stage;
  private final Surface surface;

  /** The run must be ready. The paper's colour is {@code 0xRRGGBB}. */
  BlankSearch(LiveRun.Snapshot run, int paper, Runnable onDone) {
    LiveRun live = run.live();
    this.runId = live.id;
    this.paper = paper;
    this.stage = live.inputs.text().language().stage();
    this.surface = new Surface(stage.frame());
    if (!isBlank(run)) {
      settle(null);
      return;
    }
    long duration = run.minuteAfter(run.recording().last().end());
    BlankResult question =
        new BlankResult(surface, live.picture, duration, !live.inputs.stdin().isEmpty());
    follow(live.replay(question::explain), reason -> reason, onDone);
  }

  boolean isFor(LiveRun run, int color) {
    return run.id == runId && color == paper;
  }

  /** The reason, while it holds: an animation may come to show something after all. */
  @Nullable Reason reasonFor(LiveRun.Snapshot run) {
    if (found() != null && !isBlank(run)) {
      settle(null);
    }
    return found();
  }

  /** A run that failed is not, since its error already says why there is no more. */
  private boolean isBlank(LiveRun.Snapshot run) {
    Outcome outcome = run.outcome();
    if (outcome != null && outcome.failure() != null) {
      return false;
    }
    LiveRun live = run.live();
    if (stage.medium() == Stage.Medium.TEXT) {
      return live.output.isBlank()
          && live.sandbox.written().stream().allMatch(file -> file.content().isBlank());
    }
    StrokeSurvey survey = new StrokeSurvey(surface);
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
