package linework.drawing.export.gif;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.drawing.export.ExportJob;
import linework.drawing.scene.Frame;

/**
 * Fits frames to a GIF's clock, which counts hundredths of a second. Viewers slow down any delay
 * below two hundredths, so shorter frames are merged. Rounding never adds up. A frame that is too
 * long for one delay is shown several times.
 */
final class FrameTiming {
  private static final int SHORTEST = 2;
  private static final int LONGEST_DELAY = 0xFFFF;

  /** A day. A pause that stands for "for ever" would fill the disk with repeats. */
  private static final int LONGEST = 24 * 60 * 60 * 100;

  /** A frame, and the hundredths of a second for which it shows. */
  record Showing(Frame frame, int delay) {}

  private FrameTiming() {}

  static List<Showing> of(List<Frame> frames) {
    List<Showing> showings = new ArrayList<>();
    long clock = 0;
    Frame longest = null;
    for (Frame frame : frames) {
      if (longest == null || frame.duration() >= longest.duration()) {
        longest = frame;
      }
      long due = hundredths(frame.end()) - clock;
      if (due >= SHORTEST) {
        showings.add(new Showing(longest, (int) Math.min(due, LONGEST)));
        clock += due;
        longest = null;
      }
    }
    if (longest != null) {
      end(showings, frames.get(frames.size() - 1), longest, clock);
    }
    return showings.stream().flatMap(FrameTiming::repeated).toList();
  }

  static boolean isTooLong(Frame frame) {
    return hundredths(frame.duration()) > LONGEST;
  }

  /** The delays are nearly equal, so that none is shorter than a viewer allows. */
  private static Stream<Showing> repeated(Showing showing) {
    int times = (showing.delay - 1) / LONGEST_DELAY + 1;
    return IntStream.range(0, times)
        .mapToObj(time -> new Showing(showing.frame, (showing.delay + time) / times));
  }

  /** Finishes a GIF whose last frames are too short for a delay of their own. */
  private static void end(List<Showing> showings, Frame last, Frame longest, long clock) {
    if (last.duration() == 0 && !last.isEmpty()) {
      showings.add(new Showing(last, (int) hundredths(ExportJob.FINAL_HOLD)));
    } else if (showings.isEmpty()) {
      showings.add(new Showing(longest, SHORTEST));
    } else {
      Showing before = showings.remove(showings.size() - 1);
      long delay = before.delay + hundredths(last.end()) - clock;
      showings.add(new Showing(before.frame, (int) Math.min(delay, LONGEST)));
    }
  }

  private static long hundredths(long milliseconds) {
    return milliseconds / 10 + (milliseconds % 10 >= 5 ? 1 : 0);
  }
}
