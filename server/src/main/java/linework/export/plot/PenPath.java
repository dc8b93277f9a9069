package linework.export.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.export.TextOutput;

/** What a plotter draws without lifting its pen. A point is x and y in micrometres, in one long. */
final class PenPath {
  private static final int DECIMALS = 3;
  private static final int UNITS_PER_MILLIMETRE = 1000;

  /** More than any sheet's side, and prime so that points spread well in a hash table. */
  private static final long ROW = 1_000_003;

  private long[] points = new long[4];
  private int count;
  private boolean taken;

  PenPath(long start) {
    points[count++] = start;
  }

  static long point(double x, double y) {
    return Math.round(y * UNITS_PER_MILLIMETRE) * ROW + Math.round(x * UNITS_PER_MILLIMETRE);
  }

  /** Lengthens each path at both ends with others that meet it there, in either direction. */
  static List<PenPath> joined(List<PenPath> paths) {
    Map<Long, Deque<PenPath>> meeting = new HashMap<>();
    for (PenPath path : paths) {
      meeting.computeIfAbsent(path.points[0], point -> new ArrayDeque<>(1)).add(path);
      meeting.computeIfAbsent(path.last(), point -> new ArrayDeque<>(1)).add(path);
    }
    List<PenPath> joined = new ArrayList<>();
    for (PenPath path : paths) {
      if (!path.taken) {
        path.taken = true;
        for (int end = 0; end < 2; end++) {
          path.lengthen(meeting);
          path.reverse();
        }
        joined.add(path);
      }
    }
    return joined;
  }

  void add(long point) {
    if (count == points.length) {
      points = Arrays.copyOf(points, 2 * count);
    }
    points[count++] = point;
  }

  long last() {
    return points[count - 1];
  }

  /** As an SVG path, in which each curve takes three points after the first. */
  void write(TextOutput text, boolean curved) {
    text.add("<path d=\"");
    for (int i = 0; i < count; i++) {
      text.add(i == 0 ? 'M' : !curved ? 'L' : i % 3 == 1 ? 'C' : ' ');
      text.decimal(points[i] % ROW, DECIMALS).add(' ').decimal(points[i] / ROW, DECIMALS);
    }
    text.add("\"/>\n");
  }

  private void lengthen(Map<Long, Deque<PenPath>> meeting) {
    Deque<PenPath> here = meeting.get(last());
    while (here != null && !here.isEmpty()) {
      PenPath next = here.remove();
      if (!next.taken) {
        next.taken = true;
        if (next.points[0] != last()) {
          next.reverse();
        }
        for (int i = 1; i < next.count; i++) {
          add(next.points[i]);
        }
        here = meeting.get(last());
      }
    }
  }

  private void reverse() {
    for (int i = 0, j = count - 1; i < j; i++, j--) {
      long swapped = points[i];
      points[i] = points[j];
      points[j] = swapped;
    }
  }
}
