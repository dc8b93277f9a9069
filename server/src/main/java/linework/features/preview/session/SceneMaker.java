package linework.features.preview.session;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import linework.base.source.Diagnostic;
import linework.base.source.Note;
import linework.features.preview.session.OpenRequest.Step;
import org.jspecify.annotations.Nullable;

/**
 * Takes one viewer's request through the analysis, the run and the searches, and answers it with a
 * scene. It remembers what the viewer was last shown, and belongs to the event loop.
 */
final class SceneMaker {
  /** A viewer asks again at once, so it is shown an unfinished run sooner than a script is. */
  private static final Duration VIEWER_PATIENCE = Duration.ofMillis(500);

  private static final Duration SCRIPT_PATIENCE = Duration.ofMillis(1500);

  private final PreviewActor document;
  private final ViewerJobs jobs;
  private final boolean isScript;
  private final Runnable onTimeout;

  /** The case whose target is shown. */
  private @Nullable Integer caseIndex;

  private @Nullable VersionedText lastGood;
  private @Nullable Failure failure;
  private boolean showsError;

  private record Failure(VersionedText text, Diagnostic error) {}

  SceneMaker(PreviewActor document, ViewerJobs jobs, boolean isScript, Runnable onTimeout) {
    this.document = document;
    this.jobs = jobs;
    this.isScript = isScript;
    this.onTimeout = onTimeout;
  }

  @Nullable Comparison comparison() {
    return jobs.target.latest(caseIndex);
  }

  /** The fix that has been found for this very text. */
  Optional<OfferedFix> fixOf(VersionedText text) {
    return Optional.ofNullable(comparison())
        .map(Comparison::fix)
        .filter(fix -> fix.text().equals(text));
  }

  /** The run-time error that this viewer was last shown, if it is in this text. */
  Optional<Diagnostic> failureIn(VersionedText text) {
    return Optional.ofNullable(failure).filter(last -> last.text.equals(text)).map(Failure::error);
  }

  /** Answers a request, unless it is to wait for work that has now been started. */
  void advance(OpenRequest request, VersionedText text) {
    VersionedText fallback = lastGood != null ? lastGood : document.lastGood;
    Trial trial = request.wanted.trial();
    VersionedText fixed =
        fixOf(text)
            .filter(any -> trial != null && trial.fix() && trial.version() == text.version())
            .map(OfferedFix::fixed)
            .orElse(null);
    jobs.analyze(new ViewerJobs.Draft(text, trial, fixed, request.wanted.changes()), fallback);
    caseIndex = request.wanted.caseIndex();
    if (jobs.analysis.isWorking()) {
      return;
    }
    ViewerJobs.Analyzed found = jobs.analysis.result().orElse(null);
    if (found == null) {
      showsError = true;
      compare(
          new LiveRun.Inputs(
              text, request.wanted.seed(), request.wanted.input(), document.editor.limits()),
          false);
      request.answer(
          new SceneSnapshot(
              text, revision(text), text, null, LitStrokes.NONE, null, null, comparison()));
      return;
    }
    lastGood = found.lastGood();
    if (lastGood.equals(text)) {
      document.lastGood = text;
    }
    runAndAnswer(request, text, found);
  }

  private void runAndAnswer(OpenRequest request, VersionedText text, ViewerJobs.Analyzed found) {
    SceneRequest wanted = request.wanted;
    LiveRun.Inputs inputs =
        new LiveRun.Inputs(
            found.running(),
            found.tried(),
            found.changed(),
            wanted.seed(),
            wanted.input(),
            document.editor.limits(),
            wanted.upToClear());
    LiveRun run = jobs.runOf(inputs, wanted.picture(), wanted.time(), ViewerSession::makeRoom);
    boolean ready = run.isReady();
    // A new run starts the wait afresh, unless typing would then keep a mended error in view.
    if (!ready && mayWait(request, Step.RUN, showsError ? OpenRequest.ANY_RUN : run.id)) {
      return;
    }

    LiveRun.Snapshot shown = run.snapshot();
    if (ready) {
      jobs.explainBlank(shown);
    }
    // A script asks only once, so it waits for the reason. The time limit ends that wait.
    if (ready && jobs.blank.isWorking() && (isScript || mayWait(request, Step.BLANK, run.id))) {
      return;
    }
    boolean isNewest = run.inputs.areOf(text);
    jobs.findStrokes(
        shown, ready && isNewest ? document.cursor.placeIn(text) : Optional.empty(), wanted.time());
    if (jobs.search.isWorking() && mayWait(request, Step.SEARCH, run.id)) {
      return;
    }

    Diagnostic error = run.failure();
    showsError = error != null || !found.lastGood().equals(text);
    if (isNewest) {
      failure = error == null ? null : new Failure(text, error);
      document.reportFailures();
    }
    boolean showsFix = !found.running().equals(found.lastGood());
    if (ready && !showsFix) {
      // Only now, so that comparing takes no time from the picture.
      compare(inputs.unchanged(), error != null);
    }
    LitStrokes lit =
        jobs.search.isWorking() ? LitStrokes.PENDING : jobs.search.result().orElse(LitStrokes.NONE);
    Comparison comparison = comparison();
    Note whyBlank = ready ? jobs.blank.result().orElse(null) : null;
    request.answer(
        new SceneSnapshot(
            text,
            ready ? revision(text) : "",
            found.lastGood(),
            shown,
            lit,
            whyBlank,
            run.inputs.changed() == null && !showsFix ? jobs.noted() : null,
            showsFix && comparison != null ? comparison.withoutMarks() : comparison));
  }

  private void compare(LiveRun.Inputs inputs, boolean failed) {
    document.editor.file().ifPresent(file -> jobs.target.compare(file, inputs, failed));
  }

  private boolean mayWait(OpenRequest request, Step step, long runId) {
    Duration patience = isScript ? SCRIPT_PATIENCE : VIEWER_PATIENCE;
    return request.mayWait(step, runId, patience, onTimeout);
  }

  /** A string that changes whenever the same request would get another answer. */
  String revision(VersionedText text) {
    return text.version()
        + "."
        + Objects.hash(
            text.source(),
            document.editor.limits(),
            document.cursor.placeIn(text),
            jobs.progress());
  }
}
