package linework.preview;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import linework.preview.picture.LiveFrame;
import linework.replay.CodeStrokes;

/** The strokes that the code at the cursor made, found by running the program again. */
final class LitStrokes {
  private final long runId;
  private final int offset;
  private final long from;
  private final long to;
  private final CompletableFuture<Optional<CodeStrokes>> search;
  private volatile BitSet lit = new BitSet();
  private volatile boolean done;

  /** Searches the strokes numbered from {@code from} up to, but not including, {@code to}. */
  @SuppressWarnings("FutureReturnValueIgnored")
  LitStrokes(LiveRun run, int offset, long from, long to, Runnable onDone) {
    this.runId = run.id;
    this.offset = offset;
    this.from = from;
    this.to = to;
    this.search = run.recipe.allowance().deadline().limit(run.replay.strokesAt(offset, from, to));
    search.whenComplete(
        (found, failure) -> {
          if (found != null && found.isPresent()) {
            lit = bits(found.get(), from);
          }
          done = true;
          onDone.run();
        });
  }

  boolean covers(LiveRun run, int cursor, long first, long next) {
    return run.id == runId && cursor == offset && from <= first && next <= to;
  }

  boolean isDone() {
    return done;
  }

  boolean isEmpty() {
    return lit.isEmpty();
  }

  /** The frame's lit strokes, by their index in it. */
  BitSet in(LiveFrame frame) {
    long start = frame.buffer().first - from;
    return start < 0 ? new BitSet() : lit.get((int) start, (int) start + frame.count());
  }

  void cancel() {
    search.cancel(true);
  }

  private static BitSet bits(CodeStrokes selection, long from) {
    BitSet bits = new BitSet();
    selection
        .ranges()
        .forEach(range -> bits.set((int) (range.start() - from), (int) (range.end() - from)));
    return bits;
  }
}
