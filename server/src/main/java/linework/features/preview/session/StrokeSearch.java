package linework.features.preview.session;

import java.util.List;
import java.util.Optional;
import linework.features.preview.picture.Drawing;
import linework.features.preview.picture.LiveFrame;
import linework.run.replay.Replay;
import linework.run.replay.pattern.PatternRecorder;
import org.jspecify.annotations.Nullable;

/**
 * The question which strokes of a run come from the code at the cursor, or what the pattern there
 * matched. It asks about those numbered from {@code from} up to, but not including, {@code to}.
 */
record StrokeSearch(LiveRun live, Cursor.Place cursor, long from, long to) {
  /** How far past an animation's frames it looks, since each search starts from the top. */
  private static final int STROKES_AHEAD = 1_000_000;

  /** The search of the frames that one scene holds, from a time on. */
  static StrokeSearch of(LiveRun.Snapshot shown, Cursor.Place cursor, @Nullable Long time) {
    if (shown.live().isText()) {
      return new StrokeSearch(shown.live(), cursor, 0, shown.writes());
    }
    List<LiveFrame> frames = Drawing.batch(shown.recording().from(time));
    LiveFrame first = frames.get(0);
    return new StrokeSearch(
        shown.live(), cursor, first.next() - first.count(), frames.get(frames.size() - 1).next());
  }

  /** The same, with the strokes that come soon after. */
  StrokeSearch lookingAhead(LiveRun.Snapshot shown) {
    long end =
        shown.outcome() != null
            ? shown.recording().last().next()
            : to + Math.min(to, STROKES_AHEAD);
    return new StrokeSearch(live, cursor, from, Math.max(to, end));
  }

  /** A program that writes nothing may still have patterns. */
  boolean isEmpty() {
    return from >= to && !live.isText();
  }

  boolean covers(StrokeSearch other) {
    return live.equals(other.live)
        && cursor.equals(other.cursor)
        && from <= other.from
        && other.to <= to;
  }

  /** Runs the program again to find the strokes or the matches. */
  Optional<LitStrokes> find() {
    Optional<LitStrokes> matches =
        live.isText()
            ? PatternRecorder.report(live.run, cursor.offset()).map(LitStrokes::new)
            : Optional.empty();
    if (matches.isPresent() || cursor.typing() || from >= to) {
      return matches;
    }
    return new Replay(live.run)
        .strokesAt(cursor.offset(), from, to)
        .map(found -> new LitStrokes(found, from));
  }
}
