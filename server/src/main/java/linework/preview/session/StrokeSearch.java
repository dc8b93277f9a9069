package linework.preview.session;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import linework.preview.picture.LiveFrame;
import linework.replay.CodeStrokes;

/** Finds the {@link LitStrokes} in the background, by running the program again. */
final class StrokeSearch {
  /** How far past an animation's frames it looks, since each search starts from the top. */
  private static final int STROKES_AHEAD = 1_000_000;

  private final long runId;
  private final int offset;
  private final long from;
  private final long to;
  private final CompletableFuture<Optional<CodeStrokes>> replay;
  private LitStrokes found = LitStrokes.NONE;
  private boolean done;

  /** Starts to search the strokes of some frames, and those that come soon after. */
  @SuppressWarnings("FutureReturnValueIgnored")
  StrokeSearch(LiveRun.Snapshot run, int offset, List<LiveFrame> frames, Runnable onDone) {
    long end = endOf(frames);
    this.runId = run.live().id;
    this.offset = offset;
    this.from = startOf(frames);
    this.to =
        run.outcome() != null ? run.recording().last().next() : end + Math.min(end, STROKES_AHEAD);
    this.replay = run.live().replay(again -> again.strokesAt(offset, from, to));
    replay
        .thenApply(strokes -> strokes.map(this::litStrokes).orElse(LitStrokes.NONE))
        .exceptionally(stopped -> LitStrokes.NONE)
        .thenAcceptAsync(
            lit -> {
              found = lit;
              done = true;
              onDone.run();
            },
            EventLoop::post);
  }

  static boolean hasStrokes(List<LiveFrame> frames) {
    return startOf(frames) < endOf(frames);
  }

  boolean covers(LiveRun run, int cursor, List<LiveFrame> frames) {
    return run.id == runId && cursor == offset && from <= startOf(frames) && endOf(frames) <= to;
  }

  boolean isDone() {
    return done;
  }

  /** None until it is done. */
  LitStrokes found() {
    return found;
  }

  void cancel() {
    replay.cancel(true);
  }

  private LitStrokes litStrokes(CodeStrokes strokes) {
    BitSet bits = new BitSet();
    strokes
        .ranges()
        .forEach(range -> bits.set((int) (range.start() - from), (int) (range.end() - from)));
    return new LitStrokes(strokes.span(), from, bits);
  }

  private static long startOf(List<LiveFrame> frames) {
    return frames.get(0).next() - frames.get(0).count();
  }

  private static long endOf(List<LiveFrame> frames) {
    return frames.get(frames.size() - 1).next();
  }
}
