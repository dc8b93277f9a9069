package linework.features.preview.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import linework.base.source.Position;
import linework.base.source.Source;
import linework.features.preview.picture.LiveFrame;
import linework.run.replay.coverage.Coverage;
import linework.run.replay.coverage.CoverageReport;
import org.jspecify.annotations.Nullable;

/**
 * The owner of one document's preview: its cursor and its viewers. Each public method is a message,
 * which any thread may send. All else belongs to the {@link EventLoop}, and so needs no lock.
 */
public final class PreviewActor {
  private static final int MOST_SESSIONS = 8;

  final Editor editor;
  final Scheduler scheduler;
  final Cursor cursor;

  /** What a new viewer runs while the text has errors. */
  @Nullable VersionedText lastGood;

  /** By name. The one that asked longest ago comes first. */
  private final Map<String, ViewerSession> sessions = new LinkedHashMap<>();

  public PreviewActor(Editor editor, Scheduler scheduler) {
    this.editor = editor;
    this.scheduler = scheduler;
    this.cursor = new Cursor(editor.text().source());
  }

  /**
   * Waits for a scene, and paints it on the calling thread.
   *
   * @return null if there was no news, a later turn took over, or the viewer was closed
   */
  public <T> @Nullable T scene(SceneRequest wanted, Function<SceneSnapshot, T> paint) {
    OpenRequest request = new OpenRequest(wanted, scheduler);
    EventLoop.post(() -> sessionFor(wanted.watcher()).open(request));
    try {
      SceneSnapshot scene = request.await();
      return scene == null ? null : paint.apply(scene);
    } finally {
      EventLoop.post(() -> find(wanted.watcher()).ifPresent(session -> session.finish(request)));
    }
  }

  /** A viewer's last run, as far as it has come. */
  public Optional<LiveRun.Snapshot> runOf(String watcher) {
    return EventLoop.ask(() -> find(watcher).flatMap(ViewerSession::run).map(LiveRun::snapshot));
  }

  /** The fix that a viewer has been offered for this very text. */
  public Optional<OfferedFix> fixOf(String watcher, VersionedText text) {
    return EventLoop.ask(() -> find(watcher).flatMap(session -> session.scenes.fixOf(text)));
  }

  /** What a viewer's view fits besides its drawing. */
  public List<LiveFrame> alsoFitted(String watcher) {
    return EventLoop.ask(
        () ->
            Comparison.framesOf(
                find(watcher).map(session -> session.scenes.comparison()).orElse(null)));
  }

  /** The text or the limits have changed. */
  public void changed() {
    Source source = editor.text().source();
    postNews(() -> cursor.edited(source));
  }

  /** The editor says where its cursor is, or with null that it has none in the document. */
  public void moveCursor(@Nullable Position position) {
    postNews(
        () -> {
          Source source = editor.text().source();
          cursor.edited(source);
          cursor.moveTo(position == null ? Cursor.NOWHERE : source.offset(position));
        });
  }

  /** The cursor seems to be at this offset, in an editor that does not say. */
  public void guessCursor(int offset) {
    postNews(() -> cursor.guess(offset));
  }

  /** Ends one viewer's session, or with no name all of them, and tells whether there was any. */
  public boolean close(@Nullable String watcher) {
    return EventLoop.ask(() -> forget(name -> watcher == null || watcher.equals(name)));
  }

  /** Ends every session without waiting, so the caller may hold the editor's locks. */
  public void closeSoon() {
    EventLoop.post(() -> forget(name -> true));
  }

  boolean forget(Predicate<String> chosen) {
    List<String> names = sessions.keySet().stream().filter(chosen).toList();
    for (String name : names) {
      find(name).ifPresent(ViewerSession::close);
      sessions.remove(name);
    }
    if (!names.isEmpty()) {
      reportFailures();
      reportCoverage();
    }
    return !names.isEmpty();
  }

  /** Viewers have seeds and input of their own, so the editor is told the errors of them all. */
  void reportFailures() {
    VersionedText text = editor.text();
    editor.report(
        text,
        sessions.values().stream()
            .flatMap(session -> session.scenes.failureIn(text).stream())
            .distinct()
            .toList());
  }

  /**
   * The editor gets no coverage until every viewer's is known, as any viewer may have run some
   * code.
   */
  void reportCoverage() {
    VersionedText text = editor.text();
    List<ViewerSession> counting =
        sessions.values().stream().filter(session -> session.isCounting(text)).toList();
    List<Findings> found =
        counting.stream().flatMap(session -> session.findings().stream()).toList();
    editor.showValues(
        text, found.stream().flatMap(each -> Stream.ofNullable(each.record())).toList());
    List<Coverage> runs =
        found.stream().flatMap(each -> Stream.ofNullable(each.coverage())).toList();
    editor.showCoverage(
        text, runs.size() == counting.size() ? new CoverageReport(runs) : CoverageReport.NONE);
  }

  private void postNews(Runnable change) {
    EventLoop.post(
        () -> {
          change.run();
          sessions.values().forEach(ViewerSession::update);
        });
  }

  private Optional<ViewerSession> find(String name) {
    return Optional.ofNullable(sessions.get(name));
  }

  private ViewerSession sessionFor(String name) {
    ViewerSession session = sessions.remove(name);
    if (session == null) {
      session = new ViewerSession(this, name);
    }
    if (sessions.size() >= MOST_SESSIONS) {
      forget(leastUsed()::equals);
    }
    sessions.put(name, session);
    return session;
  }

  /** The name of the session that asked longest ago, preferring one with no open request. */
  private String leastUsed() {
    return sessions.entrySet().stream()
        .filter(entry -> entry.getValue().isIdle())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(sessions.keySet().iterator().next());
  }
}
