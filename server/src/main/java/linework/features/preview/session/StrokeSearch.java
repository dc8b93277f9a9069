package linework.features.preview.session;

import java.util.List;
import java.util.Optional;
import linework.features.preview.picture.Drawing;
import linework.features.preview.picture.LiveFrame;
import linework.run.replay.Replay;
import org.jspecify.annotations.Nullable;

/**
 * The question which strokes of a run come from the code at an offset. It asks about those numbered
 * from {@code from} up to, but not including, {@code to}.
 */
record StrokeSearch(LiveRun live, int offset, long from, long to) {
  /** How far past an animation's frames it looks, since each search starts from the top. */
  private static final int STROKES_AHEAD = 1_000_000;

  /** For the frames that one scene holds, from a time on. */
  static StrokeSearch of(LiveRun.Snapshot shown, int offset, @Nullable Long time) {
    List<LiveFrame> frames = Drawing.batch(shown.recording().from(time));
    LiveFrame first = frames.get(0);
    return new StrokeSearch(
        shown.live(), offset, first.next() - first.count(), frames.get(frames.size() - 1).next());
  }

  /** The same, with the strokes that come soon after. */
  StrokeSearch lookingAhead(LiveRun.Snapshot shown) {
    long end =
        shown.outcome() != null
            ? shown.recording().last().next()
            : to + Math.min(to, STROKES_AHEAD);
    return new StrokeSearch(live, offset, from, end);
  }

  boolean isEmpty() {
    return from >= to;
  }

  boolean covers(StrokeSearch other) {
    return live.equals(other.live)
        && offset == other.offset
        && from <= other.from
        && other.to <= to;
  }

  /** Runs the program again to find them. */
  Optional<LitStrokes> find() {
    return new Replay(live.run)
        .strokesAt(offset, from, to)
        .map(found -> new LitStrokes(found.span(), from, found.strokes()));
  }
}
