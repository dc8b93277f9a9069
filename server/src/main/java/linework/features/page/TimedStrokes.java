package linework.features.page;

import java.util.ArrayList;
import java.util.List;
import linework.drawing.export.ExportJob;
import linework.drawing.scene.Frame;

/**
 * Strokes that appear together in an animation. Frames with no clear between them share their first
 * strokes, so a page holds each stroke once, with the time for which it shows.
 *
 * @param appears in milliseconds, as is {@code vanishes}
 */
record TimedStrokes(int from, int to, long appears, long vanishes) {
  /** The strokes of the frames, in the order of drawing. */
  static List<TimedStrokes> of(List<Frame> frames) {
    List<TimedStrokes> all = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= frames.size(); next++) {
      if (next < frames.size() && frames.get(next).from() == frames.get(first).from()) {
        continue;
      }
      long cleared = next < frames.size() ? frames.get(next).start() : duration(frames);
      int drawn = frames.get(first).from();
      for (Frame frame : frames.subList(first, next)) {
        if (frame.to() > drawn) {
          all.add(new TimedStrokes(drawn, frame.to(), frame.start(), cleared));
          drawn = frame.to();
        }
      }
      first = next;
    }
    return all;
  }

  /** The milliseconds of one loop. */
  static long duration(List<Frame> frames) {
    Frame last = frames.get(frames.size() - 1);
    return last.duration() == 0
        ? new Frame(last.from(), last.to(), last.start(), ExportJob.FINAL_HOLD).end()
        : last.end();
  }

  Frame asFrame() {
    return new Frame(from, to, appears, vanishes - appears);
  }
}
