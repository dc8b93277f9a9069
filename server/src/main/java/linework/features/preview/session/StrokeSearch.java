package linework.features.preview.session;

import java.util.BitSet;
import java.util.List;
import linework.features.preview.picture.LiveFrame;
import linework.run.replay.CodeStrokes;

/** Finds the {@link LitStrokes} in the background, by running the program again. */
final class StrokeSearch extends ReplayJob<LitStrokes> {
  /** How far past an animation's frames it looks, since each search starts from the top. */
  private static final int STROKES_AHEAD = 1_000_000;

  private final long runId;
  private final int offset;
  private final long from;
  private final long to;

  /** Starts to search the strokes of some frames, and those that come soon after. */
  StrokeSearch(LiveRun.Snapshot run, int offset, List<LiveFrame> frames, Runnable onDone) {
    long end = endOf(frames);
    this.runId = run.live().id;
    this.offset = offset;
    this.from = startOf(frames);
    this.to =
        run.outcome() != null ? run.recording().last().next() : end + Math.min(end, STROKES_AHEAD);
    follow(
        run.live().replay(again -> again.strokesAt(offset, from, to)),
        strokes -> strokes.map(this::litStrokes),
        onDone);
  }

  static boolean hasStrokes(List<LiveFrame> frames) {
    return startOf(frames) < endOf(frames);
  }

  boolean covers(LiveRun run, int cursor, List<LiveFrame> frames) {
    return run.id == runId && cursor == offset && from <= startOf(frames) && endOf(frames) <= to;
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
