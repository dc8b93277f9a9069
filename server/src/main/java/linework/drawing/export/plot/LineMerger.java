package linework.drawing.export.plot;

import static linework.drawing.export.plot.Tolerance.STRIP;

import java.util.Arrays;
import linework.base.collections.IntList;
import linework.drawing.export.ProgressMeter;
import linework.drawing.geometry.Distance;

/**
 * Replaces lines that overlap with a chain through all of their nodes. It sorts the lines by
 * direction, then those of one direction into narrow strips, and sweeps along each strip. A spatial
 * index would do worse: a long line passes near thousands that it does not overlap.
 *
 * <p>To sort quickly, a key and a line's number are packed into one {@code long}.
 */
final class LineMerger {
  // Directions are measured from an odd angle, since lines on either side of that angle are sorted
  // apart.
  private static final double AXIS_X = StrictMath.cos(0.1234);
  private static final double AXIS_Y = StrictMath.sin(0.1234);

  /** However short two lines are, headings further apart than twice this are not the same. */
  private static final double MOST_HEADING_SLACK = 5e-5;

  private static final double KEYS_PER_HEADING = 1e9;
  private static final double KEYS_PER_MILLIMETRE = 1e4;

  private final Nodes nodes;
  private final IntList lines;
  private final IntList merged;
  private final ProgressMeter meter;
  private final long[] sorted;

  /** For each line, how far from its key the key of its group may be. */
  private final float[] slack;

  // The direction of the group at hand, with a length of 1.
  private double alongX;
  private double alongY;

  /** Both lists hold a pair of nodes for each line. */
  LineMerger(Nodes nodes, IntList lines, IntList merged, ProgressMeter meter) {
    this.nodes = nodes;
    this.lines = lines;
    this.merged = merged;
    this.meter = meter;
    sorted = new long[lines.size() / 2];
    slack = new float[sorted.length];
  }

  void merge() {
    for (int line = 0; line < sorted.length; line++) {
      keyByHeading(line);
    }
    Arrays.sort(sorted);
    for (int from = 0, to; from < sorted.length; from = to) {
      to = endOfGroup(from, sorted.length);
      mergeParallel(from, to);
    }
  }

  /** A heading runs from -1 to 1 over half a turn, and a difference of 1 is at most two radians. */
  private void keyByHeading(int line) {
    double dx = nodes.x(end(line)) - nodes.x(start(line));
    double dy = nodes.y(end(line)) - nodes.y(start(line));
    double x = dx * AXIS_X + dy * AXIS_Y;
    double y = dy * AXIS_X - dx * AXIS_Y;
    double heading = (y < 0 ? -x : x) / (Math.abs(x) + Math.abs(y));
    sorted[line] = pack(heading * KEYS_PER_HEADING, line);
    // Turned by this much, the line lies across half of a strip's width.
    double turn = STRIP / 4 / Distance.of(dx, dy);
    slack[line] = (float) (Math.min(turn, MOST_HEADING_SLACK) * KEYS_PER_HEADING);
  }

  private void mergeParallel(int from, int to) {
    double heading = sharedKey(from, to) / KEYS_PER_HEADING;
    double x = heading / Distance.of(heading, 1 - Math.abs(heading));
    double y = (1 - Math.abs(heading)) / Distance.of(heading, 1 - Math.abs(heading));
    alongX = x * AXIS_X - y * AXIS_Y;
    alongY = y * AXIS_X + x * AXIS_Y;
    for (int i = from; i < to; i++) {
      int line = (int) sorted[i];
      double first = across(start(line));
      double second = across(end(line));
      sorted[i] = pack((first + second) / 2 * KEYS_PER_MILLIMETRE, line);
      slack[line] = (float) ((STRIP - Math.abs(first - second)) / 2 * KEYS_PER_MILLIMETRE);
    }
    Arrays.sort(sorted, from, to);
    for (int first = from, last; first < to; first = last) {
      last = endOfGroup(first, to);
      sweep(first, last);
      meter.advance(last - first);
    }
  }

  /** Joins each node of a strip to the previous node, where some line covers the way. */
  private void sweep(int from, int to) {
    long[] events = new long[2 * (to - from)];
    for (int i = from; i < to; i++) {
      int line = (int) sorted[i];
      long first = pack(along(start(line)) * KEYS_PER_MILLIMETRE, 2 * start(line));
      long second = pack(along(end(line)) * KEYS_PER_MILLIMETRE, 2 * end(line));
      // An event's last bit says that a line stops there.
      events[2 * (i - from)] = Math.min(first, second);
      events[2 * (i - from) + 1] = Math.max(first, second) + 1;
    }
    Arrays.sort(events);
    int covering = 0;
    int previous = -1;
    for (long event : events) {
      int node = (int) event / 2;
      if (covering > 0 && node != previous) {
        merged.addPair(previous, node);
      }
      covering += (event & 1) == 0 ? 1 : -1;
      previous = node;
    }
  }

  /**
   * Finds where the group that starts at {@code from} ends. It takes lines while one key is within
   * the slack of them all, and then goes back to a wide gap between keys, so that lines which
   * differ only by rounding stay together. A later gap counts for more, or else gaps that keep
   * shrinking would make this quadratic.
   */
  private int endOfGroup(int from, int limit) {
    double lowest = Double.NEGATIVE_INFINITY;
    double highest = Double.POSITIVE_INFINITY;
    int best = from + 1;
    double bestScore = -1;
    for (int i = from; i < limit; i++) {
      double score = i == from ? -1 : (key(i) - key(i - 1)) * (i - from);
      if (score > bestScore) {
        bestScore = score;
        best = i;
      }
      lowest = Math.max(lowest, key(i) - slack[(int) sorted[i]]);
      highest = Math.min(highest, key(i) + slack[(int) sorted[i]]);
      if (lowest > highest) {
        return best;
      }
    }
    return limit;
  }

  /**
   * The key that is within the slack of all of a group's lines, and nearest to the middle line's.
   */
  private double sharedKey(int from, int to) {
    double key = key((from + to) >>> 1);
    for (int i = from; i < to; i++) {
      double reach = slack[(int) sorted[i]];
      key = Math.max(key(i) - reach, Math.min(key(i) + reach, key));
    }
    return key;
  }

  private static long pack(double key, int number) {
    return (long) key << 32 | number;
  }

  private double key(int position) {
    return (double) (sorted[position] >> 32);
  }

  private double along(int node) {
    return nodes.x(node) * alongX + nodes.y(node) * alongY;
  }

  private double across(int node) {
    return nodes.y(node) * alongX - nodes.x(node) * alongY;
  }

  private int start(int line) {
    return lines.get(2 * line);
  }

  private int end(int line) {
    return lines.get(2 * line + 1);
  }
}
