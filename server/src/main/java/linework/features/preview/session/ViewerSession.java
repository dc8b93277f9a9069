package linework.features.preview.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Diagnostic;
import linework.base.source.Note;
import linework.features.preview.session.OpenRequest.Step;
import org.jspecify.annotations.Nullable;

/**
 * One viewer of a document, with its open requests and its jobs. It belongs to the event loop.
 * Whatever happens, be it an edit, a job's end or a timeout, leads to {@link #update}, which takes
 * the requests as far as they can go without waiting.
 */
final class ViewerSession {
  private static final Duration LONGEST_POLL = Duration.ofSeconds(20);

  /** A viewer asks again at once, so it is shown an unfinished run sooner than a script is. */
  private static final Duration VIEWER_PATIENCE = Duration.ofMillis(500);

  private static final Duration SCRIPT_PATIENCE = Duration.ofMillis(1500);

  /** A visible viewer always asks again sooner than this. */
  private static final Duration HIDDEN_AFTER = Duration.ofSeconds(3);

  private static final Duration FORGOTTEN_AFTER = Duration.ofSeconds(30);

  /** The id of no run, for a wait that a new run does not start afresh. */
  private static final long ANY_RUN = -1;

  /** The sessions of scripts that have had their answer, in all documents. */
  private static final Set<ViewerSession> IDLE_SCRIPTS = new HashSet<>();

  private final PreviewActor document;
  private final String name;
  private final ViewerJobs jobs;
  private final Timeout silence;
  private final List<OpenRequest> requests = new ArrayList<>();

  /** The request that decides what runs. The others wait until its scene has been painted. */
  private @Nullable OpenRequest serving;

  /** The case whose target is shown. */
  private @Nullable Integer caseIndex;

  private long latestTurn;
  private @Nullable VersionedText lastGood;
  private @Nullable Failure failure;
  private boolean showsError;

  private record Failure(VersionedText text, Diagnostic error) {}

  ViewerSession(PreviewActor document, String name) {
    this.document = document;
    this.name = name;
    this.jobs =
        new ViewerJobs(document.editor, document.scheduler, this::update, document::reportCoverage);
    this.silence = new Timeout(document.scheduler);
  }

  void open(OpenRequest request) {
    silence.cancel();
    IDLE_SCRIPTS.remove(this);
    requests.add(request);
    latestTurn = Math.max(latestTurn, request.wanted.turn());
    update();
  }

  /** The request's sender has its scene, or has given up. */
  void finish(OpenRequest request) {
    if (!requests.remove(request)) {
      return;
    }
    request.answer(null);
    if (request.equals(serving)) {
      serving = null;
      countStatements();
      jobs.target.searchForFix(document.editor.text());
    }
    if (isIdle()) {
      silence.start(HIDDEN_AFTER, this::hide);
      if (isScript()) {
        IDLE_SCRIPTS.add(this);
      }
    }
    update();
  }

  /** With no request left, no later message can start a job. */
  void close() {
    requests.forEach(request -> request.answer(null));
    requests.clear();
    serving = null;
    silence.cancel();
    IDLE_SCRIPTS.remove(this);
    jobs.stop();
    jobs.stopCounting();
  }

  void update() {
    jobs.target.edited(document.editor.text());
    if (!isCounting(document.editor.text())) {
      jobs.stopCounting();
    }
    for (OpenRequest request : requests) {
      try {
        advance(request);
      } catch (RuntimeException | Error e) {
        // The next request analyses again, which may mend a failure such as a full heap.
        jobs.analysis.stop();
        request.fail(e);
      }
    }
  }

  /** A script is a client that gives no name. It asks once, where a viewer keeps asking. */
  private boolean isScript() {
    return name.isEmpty();
  }

  boolean isIdle() {
    return requests.isEmpty();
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

  Optional<LiveRun> run() {
    return Optional.ofNullable(jobs.run());
  }

  /** The run-time error that this viewer was last shown, if it is in this text. */
  Optional<Diagnostic> failureIn(VersionedText text) {
    return Optional.ofNullable(failure).filter(last -> last.text.equals(text)).map(Failure::error);
  }

  /** Whether the run whose statements this viewer counts, or has counted, is of this text. */
  boolean isCounting(VersionedText text) {
    return jobs.findings.key().filter(inputs -> inputs.areOf(text)).isPresent();
  }

  Optional<Findings> findings() {
    return jobs.findings.result();
  }

  /** Follows a scene that has been painted. A script has no preview open, so nothing fades. */
  private void countStatements() {
    LiveRun run = jobs.run();
    if (!isScript()
        && run != null
        && run.isReady()
        && run.inputs.areOf(document.editor.text())
        && !jobs.findings.isFor(run.inputs)) {
      jobs.countStatements(run.snapshot());
      document.reportCoverage();
    }
  }

  private void advance(OpenRequest request) {
    if (request.isAnswered()) {
      return;
    }
    VersionedText text = document.editor.text();
    if (request.wanted.turn() < latestTurn) {
      request.answer(null);
    } else if (!request.equals(serving) && revision(text).equals(request.wanted.after())) {
      if (!request.mayWait(Step.NEWS, ANY_RUN, LONGEST_POLL, this::update)) {
        request.answer(null);
      }
    } else if (serving == null || request.equals(serving)) {
      serving = request;
      analyze(request, text);
    }
  }

  private void analyze(OpenRequest request, VersionedText text) {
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
    if (!ready && mayWait(request, Step.RUN, showsError ? ANY_RUN : run.id)) {
      return;
    }

    LiveRun.Snapshot shown = run.snapshot();
    if (ready) {
      jobs.explainBlank(shown);
    }
    // A script asks only once, so it waits for the reason. The time limit ends that wait.
    if (ready && jobs.blank.isWorking() && (isScript() || mayWait(request, Step.BLANK, run.id))) {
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
    Duration patience = isScript() ? SCRIPT_PATIENCE : VIEWER_PATIENCE;
    return request.mayWait(step, runId, patience, this::update);
  }

  /** It changes whenever the same request would get another answer. */
  private String revision(VersionedText text) {
    return text.version()
        + "."
        + Objects.hash(
            text.source(),
            document.editor.limits(),
            document.cursor.placeIn(text),
            jobs.progress());
  }

  private void hide() {
    if (run().filter(run -> !run.isReady() || run.isHeavy()).isPresent()) {
      jobs.stop();
    }
    silence.start(FORGOTTEN_AFTER.minus(HIDDEN_AFTER), () -> document.forget(name::equals));
  }

  /**
   * A script that previews one big drawing after another must not fill the memory with them. A
   * viewer keeps its drawing, since it may only be between two requests.
   */
  private static void makeRoom() {
    for (ViewerSession script : IDLE_SCRIPTS) {
      if (script.run().filter(LiveRun::isHeavy).isPresent()) {
        script.jobs.stop();
      }
    }
  }
}
