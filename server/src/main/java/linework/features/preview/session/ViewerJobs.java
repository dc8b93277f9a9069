package linework.features.preview.session;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import linework.backend.runtime.Settings;
import linework.base.command.Refusal;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Note;
import linework.run.Changes;
import linework.run.Run;
import linework.run.Variant;
import org.jspecify.annotations.Nullable;

/**
 * One viewer's work in the background. Each method says what is wanted now. Work that is already
 * for that goes on, and any other is replaced. It belongs to the event loop.
 */
final class ViewerJobs {
  /** The picture reaches the screen first, and a key that is held down starts no counting. */
  private static final Duration COUNTING_DELAY = Duration.ofMillis(150);

  final Job<Draft, Analyzed> analysis;
  final Job<BlankSearch, Note> blank;
  final Job<StrokeSearch, LitStrokes> search;
  final TargetFollower target;

  /** The findings outlive the run, which a hidden viewer may lose. */
  final Job<LiveRun.Inputs, Findings> findings;

  private final Editor editor;
  private final Runnable onProgress;
  private final Timeout countingDelay;
  private @Nullable LiveRun run;

  /** The latest findings, if they have notes. They stay until the next, so notes do not blink. */
  private @Nullable Findings noted;

  /** The index of the program's last picture, once a run with these inputs has ended. */
  private int lastPicture;

  /**
   * A text that may have errors, and the values of a slider or a point that is being dragged.
   *
   * @param fixed the text with its fix, where that is to run in its place
   */
  record Draft(
      VersionedText text, @Nullable Trial trial, @Nullable VersionedText fixed, Changes changes) {}

  /**
   * What there is to run.
   *
   * @param running the last good text, or the text with its fix
   * @param tried the program with the trial's values
   * @param changed that program with a case's changes
   */
  record Analyzed(
      VersionedText lastGood,
      VersionedText running,
      @Nullable Variant tried,
      @Nullable Variant changed) {
    static Analyzed of(VersionedText good, Draft draft) {
      VersionedText running = draft.fixed == null ? good : draft.fixed;
      Variant tried = draft.trial == null ? null : draft.trial.appliedTo(good);
      if (draft.changes.isEmpty()) {
        return new Analyzed(good, running, tried, null);
      }
      Run written = Run.of(running.analysis(), Settings.PREVIEW);
      try {
        Run run =
            draft.changes.applyTo(tried == null ? written : written.with(tried), good.language());
        return new Analyzed(good, running, tried, run.variant());
      } catch (Refusal lacking) {
        // The program runs as it is written, and the case's hint says what it lacks.
        return new Analyzed(good, running, tried, null);
      }
    }
  }

  /** Coverage posts {@code onCounted} when it is known, and all else posts {@code onProgress}. */
  ViewerJobs(Editor editor, Scheduler scheduler, Runnable onProgress, Runnable onCounted) {
    this.editor = editor;
    this.onProgress = onProgress;
    this.analysis = new Job<>(onProgress);
    this.blank = new Job<>(onProgress);
    this.search = new Job<>(onProgress);
    this.target = new TargetFollower(onProgress);
    this.findings = new Job<>(() -> takeFindings(onCounted));
    this.countingDelay = new Timeout(scheduler);
  }

  /** Finds out what there is to run. If the text has errors, {@code fallback} runs in its place. */
  void analyze(Draft draft, @Nullable VersionedText fallback) {
    VersionedText text = draft.text;
    analysis.want(
        draft,
        () ->
            Optional.ofNullable(text.program() != null ? text : fallback)
                .filter(good -> good.language().equals(text.language()))
                .map(good -> Analyzed.of(good, draft)));
  }

  LiveRun runOf(LiveRun.Inputs inputs, int picture, @Nullable Long time, Runnable beforeStart) {
    if (run != null && run.inputs.equals(inputs)) {
      if (run.hasEnded()) {
        int pictures = run.snapshot().recording().pictures().size();
        lastPicture = Math.min(lastPicture, Math.max(0, pictures - 1));
      }
      if (run.picture == Math.min(picture, lastPicture) && run.canvas.seek(time)) {
        return run;
      }
    } else {
      lastPicture = Integer.MAX_VALUE;
    }
    stopRun();
    beforeStart.run();
    run = new LiveRun(inputs, editor.file(), Math.min(picture, lastPicture), time, onProgress);
    return run;
  }

  /** Searches the frames from a time on for the strokes of the code at the cursor. */
  void findStrokes(LiveRun.Snapshot shown, Optional<Cursor.Place> cursor, @Nullable Long time) {
    StrokeSearch needed = cursor.map(place -> StrokeSearch.of(shown, place, time)).orElse(null);
    if (needed == null || needed.isEmpty()) {
      search.stop();
    } else if (search.key().filter(last -> last.covers(needed)).isEmpty()) {
      StrokeSearch wider = needed.lookingAhead(shown);
      search.start(wider, Job.orNothing(wider::find));
    }
  }

  /** Finds out why a run that is ready shows nothing, if that is so. */
  void explainBlank(LiveRun.Snapshot shown) {
    BlankSearch question = new BlankSearch(shown.live());
    // A reason holds only until an animation comes to show something after all.
    if (!blank.isFor(question) || blank.result().isPresent()) {
      if (question.isBlank(shown)) {
        blank.want(question, Job.orNothing(() -> question.explain(shown)));
      } else {
        blank.settle(question);
      }
    }
  }

  /** Records what a run did, for the editor and the notes. */
  void countStatements(LiveRun.Snapshot shown) {
    LiveRun live = shown.live();
    stopCounting();
    findings.settle(live.inputs);
    Diagnostic failure = live.failure();
    boolean reachedLimit = failure != null && failure.code() == Code.LIMIT;
    Run again = live.run.withDuration(shown.minuteAfter(0));
    LiveRun.Inputs inputs = live.inputs;
    Supplier<Optional<Findings>> replay =
        () ->
            Optional.of(
                inputs.changed() == null
                    ? Findings.of(inputs.text(), again, reachedLimit)
                    : Findings.ofCase(inputs.text(), again));
    countingDelay.start(COUNTING_DELAY, () -> findings.start(inputs, Job.orNothing(replay)));
  }

  private void takeFindings(Runnable onCounted) {
    noted = findings.result().filter(found -> !found.notes().isEmpty()).orElse(null);
    onCounted.run();
    onProgress.run();
  }

  @Nullable Findings noted() {
    return noted;
  }

  void stopCounting() {
    countingDelay.cancel();
    findings.stop();
  }

  @Nullable LiveRun run() {
    return run;
  }

  /** A number that changes whenever the run is replaced, or any work on it has news. */
  int progress() {
    return run == null
        ? target.news()
        : Objects.hash(
            run.id, run.hasEnded(), search.isDone(), blank.isDone(), target.news(), noted);
  }

  /** Stops all but the counting, and lets the memory go. The next request starts it again. */
  void stop() {
    analysis.stop();
    stopRun();
    target.stop();
  }

  private void stopRun() {
    if (run != null) {
      run.cancel();
      run = null;
    }
    search.stop();
    blank.stop();
  }
}
