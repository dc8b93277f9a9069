package linework.features.preview.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import linework.features.preview.session.OpenRequest.Step;
import org.jspecify.annotations.Nullable;

/**
 * One viewer of a document, with its open requests and its jobs. It belongs to the event loop.
 * Whatever happens, be it an edit, a job's end or a timeout, leads to {@link #update}, which takes
 * the requests as far as they can go without waiting. Its {@link SceneMaker} answers one at a time.
 */
final class ViewerSession {
  private static final Duration LONGEST_POLL = Duration.ofSeconds(20);

  /** A visible viewer always asks again sooner than this. */
  private static final Duration HIDDEN_AFTER = Duration.ofSeconds(3);

  private static final Duration FORGOTTEN_AFTER = Duration.ofSeconds(30);

  /** The sessions of scripts that have had their answer, in all documents. */
  private static final Set<ViewerSession> IDLE_SCRIPTS = new HashSet<>();

  private final PreviewActor document;
  private final String name;
  private final ViewerJobs jobs;
  final SceneMaker scenes;
  private final Timeout silence;
  private final List<OpenRequest> requests = new ArrayList<>();

  /** The request that decides what runs. The others wait until its scene has been painted. */
  private @Nullable OpenRequest serving;

  private long latestTurn;

  ViewerSession(PreviewActor document, String name) {
    this.document = document;
    this.name = name;
    this.jobs =
        new ViewerJobs(document.editor, document.scheduler, this::update, document::reportCoverage);
    this.scenes = new SceneMaker(document, jobs, isScript(), this::update);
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

  Optional<LiveRun> run() {
    return Optional.ofNullable(jobs.run());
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
    } else if (!request.equals(serving) && scenes.revision(text).equals(request.wanted.after())) {
      if (!request.mayWait(Step.NEWS, OpenRequest.ANY_RUN, LONGEST_POLL, this::update)) {
        request.answer(null);
      }
    } else if (serving == null || request.equals(serving)) {
      serving = request;
      scenes.advance(request, text);
    }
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
  static void makeRoom() {
    for (ViewerSession script : IDLE_SCRIPTS) {
      if (script.run().filter(LiveRun::isHeavy).isPresent()) {
        script.jobs.stop();
      }
    }
  }
}
