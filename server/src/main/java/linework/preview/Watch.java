package linework.preview;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import linework.preview.LiveRun.Recipe;
import linework.preview.Request.Trial;
import linework.preview.picture.Drawing;
import linework.preview.picture.LiveFrame;
import linework.source.Diagnostic;
import linework.source.Edit;
import org.jspecify.annotations.Nullable;

/** One viewer's live run of a document. It starts a new run whenever the old one will not do. */
final class Watch {
  /** How long a request waits for news before it is answered with none. */
  private static final long POLL_MILLISECONDS = 20_000;

  /** How far ahead an animation's lit strokes are found, since each search starts from the top. */
  private static final int SEARCH_AHEAD = 1_000_000;

  private final Editor editor;
  private final Signal signal;
  private final Cursor cursor;
  private final Lock answering = new ReentrantLock();
  private final AtomicLong latestTurn = new AtomicLong();
  private final AtomicInteger openRequests = new AtomicInteger();
  private volatile long lastHeard = System.nanoTime();
  private volatile boolean closed;

  private volatile @Nullable VersionedText good;
  private volatile @Nullable LiveRun run;
  private volatile @Nullable LitStrokes litStrokes;
  private @Nullable Trial trial;
  private @Nullable VersionedText tried;
  private volatile @Nullable VersionedText blamed;

  Watch(Editor editor, Signal signal, Cursor cursor) {
    this.editor = editor;
    this.signal = signal;
    this.cursor = cursor;
  }

  /**
   * The scene for the newest text, or null if nothing changed or a later turn took over.
   *
   * @param after the revision that the viewer already has
   * @param patience the milliseconds after which an unfinished run is shown as far as it got
   */
  @Nullable Answer answer(Request request, @Nullable String after, long turn, long patience)
      throws InterruptedException {
    openRequests.incrementAndGet();
    try {
      latestTurn.accumulateAndGet(turn, Math::max);
      signal.raise();
      if (!signal.await(
          POLL_MILLISECONDS, () -> isOver(turn) || !revision(editor.text()).equals(after))) {
        return null;
      }
      answering.lockInterruptibly();
      try {
        Answer answer = null;
        while (answer == null && !isOver(turn)) {
          VersionedText text = editor.text();
          try {
            answer = attempt(text, request, turn, patience);
          } catch (CancellationException cancelled) {
            // An edit cancels the analysis of the text before it.
            if (editor.text().isSameAs(text)) {
              throw cancelled;
            }
          }
        }
        return answer;
      } finally {
        answering.unlock();
      }
    } finally {
      hear();
      openRequests.decrementAndGet();
    }
  }

  @Nullable LiveRun run() {
    return run;
  }

  void hear() {
    lastHeard = System.nanoTime();
  }

  boolean isClosed() {
    return closed;
  }

  double idleSeconds() {
    return openRequests.get() > 0 ? 0 : (System.nanoTime() - lastHeard) / 1e9;
  }

  /** Stops the run and lets its memory go. The next request starts it again. */
  synchronized void release() {
    if (run != null) {
      run.cancel();
      run = null;
    }
    replaceSearch(null);
  }

  void close() {
    closed = true;
    release();
    VersionedText text = blamed;
    if (text != null) {
      editor.report(text, List.of());
    }
    signal.raise();
  }

  /** Null when it was overtaken, by an edit or otherwise. */
  private @Nullable Answer attempt(VersionedText text, Request request, long turn, long patience)
      throws InterruptedException {
    VersionedText runnable = text.program() != null ? text : good;
    if (runnable == null || !runnable.language().equals(text.language())) {
      return new Answer(text, request, revision(text));
    }
    good = runnable;
    LiveRun live = runFor(withTrial(runnable, request.trial()), request);
    boolean ready =
        signal.await(
            patience,
            () ->
                isOver(turn)
                    || !editor.text().isSameAs(text)
                    || isReady(live)
                    || !live.equals(run));
    if (isOver(turn)
        || !editor.text().isSameAs(text)
        || !live.equals(run)
        || lacksItsPicture(live)) {
      return null;
    }
    int offset = cursor.offset();
    boolean current = ready && live.recipe.text().isSameAs(text);
    LitStrokes lit = replaceSearch(current ? searchFor(live, request, offset) : null);
    if (lit != null) {
      signal.await(patience, () -> lit.isDone() || isOver(turn) || !editor.text().isSameAs(text));
    }
    if (current) {
      report(text, live.failure());
    }
    // An unfinished scene has no revision, so that the next request does not wait for an edit.
    String revision = ready ? revision(text, offset) : "";
    return new Answer(text, request, revision)
        .with(live, runnable, new Places(live.recipe.text(), text), request, lit);
  }

  private VersionedText withTrial(VersionedText text, @Nullable Trial wanted) {
    if (wanted == null || wanted.version() != text.version()) {
      trial = null;
      tried = null;
    } else if (!wanted.equals(trial)) {
      Edit edit = Slider.edit(text, wanted.slider(), wanted.value());
      trial = wanted;
      tried =
          VersionedText.of(
              text.version(), text.language(), Edit.apply(text.source().text(), List.of(edit)));
    }
    return tried != null && tried.program() != null ? tried : text;
  }

  private LiveRun runFor(VersionedText text, Request request) {
    Recipe recipe =
        new Recipe(text, request.seed(), request.input(), request.picture(), editor.allowance());
    LiveRun old = run;
    if (old != null && old.hasEnded()) {
      // A picture that the program no longer makes gives way to its last one.
      Recipe last = recipe.withPictureAtMost(Math.max(0, old.recording().pictures().size() - 1));
      if (old.recipe.isSameAs(last) || old.recipe.isSameAs(recipe)) {
        recipe = last;
      }
    }
    if (old != null && old.recipe.isSameAs(recipe) && old.canvas.seek(request.time())) {
      return old;
    }
    Watchdog.makeRoom();
    return start(recipe, request.time());
  }

  private synchronized LiveRun start(Recipe recipe, @Nullable Long playhead) {
    release();
    LiveRun live = new LiveRun(recipe, playhead, signal::raise);
    run = live;
    if (closed) {
      release();
    }
    return live;
  }

  private static boolean isReady(LiveRun live) {
    return live.hasEnded() || live.canvas.isReadyFor(Drawing.BATCH_MILLISECONDS);
  }

  private static boolean lacksItsPicture(LiveRun live) {
    return live.hasEnded()
        && live.recipe.picture() >= Math.max(1, live.recording().pictures().size());
  }

  private @Nullable LitStrokes searchFor(LiveRun live, Request request, int offset) {
    boolean ended = live.hasEnded();
    LiveCanvas.Recording recording = live.recording();
    List<LiveFrame> batch = Drawing.batch(recording.from(request.time()));
    long first = batch.get(0).buffer().first;
    long next = batch.get(batch.size() - 1).next();
    if (offset == Cursor.NOWHERE || first == next) {
      return null;
    }
    LitStrokes old = litStrokes;
    if (old != null && old.covers(live, offset, first, next)) {
      return old;
    }
    return new LitStrokes(
        live,
        offset,
        first,
        ended ? recording.last().next() : next + Math.min(next, SEARCH_AHEAD),
        signal::raise);
  }

  private synchronized @Nullable LitStrokes replaceSearch(@Nullable LitStrokes next) {
    if (litStrokes != null && !litStrokes.equals(next)) {
      litStrokes.cancel();
    }
    litStrokes = next;
    return next;
  }

  private void report(VersionedText text, @Nullable Diagnostic failure) {
    blamed = failure == null ? null : text;
    editor.report(text, failure == null ? List.of() : List.of(failure));
  }

  private String revision(VersionedText text) {
    return revision(text, cursor.offset());
  }

  /** It changes whenever the same request would get another answer. */
  private String revision(VersionedText text, int offset) {
    LiveRun live = run;
    LitStrokes lit = litStrokes;
    return text.version()
        + "."
        + Objects.hash(
            text.source(),
            editor.allowance(),
            offset,
            live == null ? 0 : live.id,
            live != null && live.hasEnded(),
            lit != null && lit.isDone());
  }

  private boolean isOver(long turn) {
    return closed || turn < latestTurn.get();
  }
}
