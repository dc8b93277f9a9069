package linework.features.compare.ink;

import static linework.features.compare.ink.SegmentRows.COLOR;
import static linework.features.compare.ink.SegmentRows.END;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import linework.drawing.geometry.Distance;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/**
 * A node of a bounding volume hierarchy. It is split in two when a search first needs that.
 *
 * <p>The boxes of long slanted lines all overlap, so an R-tree would search every one of them. Here
 * segments are grouped by where both of their ends are, and each group is also bounded by a
 * capsule, which is thin around a bundle of such lines.
 */
final class SegmentGroup {
  /**
   * A box is tight enough for a segment that is shorter than this many times a search's reach, or
   * this many times shorter than the box.
   */
  static final double SHORT = 4;

  private static final int LEAF_SIZE = 8;

  /** A pass over this many rows takes one step of the budget. */
  private static final int ROWS_IN_A_STEP = 4;

  /** The points within a distance of a segment. */
  record Capsule(Segment axis, double radius) {}

  /** The segments whose number in the {@link #splitColumn} is below a limit, and the others. */
  private record Halves(SegmentGroup below, SegmentGroup above, double limit) {}

  /** A search through the groups. */
  interface Search {
    /** Whether a group needs a closer look. */
    boolean mayGainFrom(SegmentGroup group);

    /** Takes one segment, with its index in the ink, and returns whether the search is over. */
    boolean isDoneAfter(Segment segment, int index);
  }

  private final SegmentRows rows;
  private final int from;
  private final int to;

  /** The diagonal of the box around its segments. */
  private final Segment box;

  /** From the middle of the box around their starts to the middle of the box around their ends. */
  private final Segment typical;

  /** The typical segment's length, or 0 if the segments lie far apart for that length. */
  private final double bundleLength;

  private final int leastColor;
  private final int mostColor;

  /** Whether all its segments are the same. */
  private final boolean isUniform;

  private final int splitColumn;

  /** The least limit of a split that leaves a segment below it. */
  private final double leastLimit;

  private @Nullable Halves halves;
  private @Nullable Capsule capsule;

  SegmentGroup(SegmentRows rows, int from, int to) {
    this.rows = rows;
    this.from = from;
    this.to = to;
    double[] low = new double[COLOR + 1];
    double[] high = new double[COLOR + 1];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    for (int row = from; row < to; row++) {
      rows.include(row, low, high);
    }
    box =
        new Segment(
            Math.min(low[0], low[END]),
            Math.min(low[1], low[END + 1]),
            Math.min(low[2], low[END + 2]),
            Math.max(high[0], high[END]),
            Math.max(high[1], high[END + 1]),
            Math.max(high[2], high[END + 2]),
            0,
            0);
    typical = new Segment(middle(low, high, 0), middle(low, high, END), 0, 0);
    leastColor = (int) low[COLOR];
    mostColor = (int) high[COLOR];
    int widest = widestColumn(low, high);
    bundleLength = high[widest] - low[widest] < 2 * typical.length() ? typical.length() : 0;
    // Colours are parted first, since ink of another colour covers nothing.
    splitColumn = leastColor < mostColor ? COLOR : widest;
    isUniform = !(low[splitColumn] < high[splitColumn]);
    leastLimit = Math.nextUp(low[splitColumn]);
  }

  /** Shows a search the segments that it may gain from, and first those most like a given one. */
  void search(Segment like, Search search, Budget budget) {
    double[] row = SegmentRows.rowOf(like);
    // The JIT would compile a recursion several times over, which takes seconds.
    Deque<SegmentGroup> waiting = new ArrayDeque<>();
    for (SegmentGroup group = this; group != null; group = waiting.poll()) {
      budget.spend(1);
      if (!search.mayGainFrom(group)) {
        continue;
      }
      boolean isLeaf = group.to - group.from <= LEAF_SIZE;
      // In dense ink, one segment of each large group leaves little for the small groups to do.
      for (int i = group.from; i < (isLeaf ? group.to : group.from + 1); i++) {
        Segment member = rows.get(i);
        if (search.isDoneAfter(member, member.stroke())) {
          return;
        }
      }
      if (!isLeaf && !group.isUniform) {
        Halves halves = group.halves(budget);
        boolean isBelow = row[group.splitColumn] < halves.limit;
        waiting.push(isBelow ? halves.above : halves.below);
        waiting.push(isBelow ? halves.below : halves.above);
      }
    }
  }

  /** Whether it may have a segment of the other's colour within a distance of the other. */
  boolean mayBeNear(Segment other, double distance) {
    return other.color() >= leastColor
        && other.color() <= mostColor
        && box.mayBeNear(other, distance);
  }

  /** The length of the diagonal of the box around its segments. */
  double size() {
    return box.length();
  }

  /** Whether its segments are so long that its {@link #capsule} is much tighter than its box. */
  boolean isLongBeside(double distance) {
    return bundleLength > SHORT * distance;
  }

  /** A capsule around its segments, along the typical one. */
  Capsule capsule(Budget budget) {
    if (capsule == null) {
      budget.spend((to - from) / ROWS_IN_A_STEP);
      capsule = enclose();
    }
    return capsule;
  }

  private Halves halves(Budget budget) {
    if (halves == null) {
      budget.spend((to - from) / ROWS_IN_A_STEP);
      double limit = Math.max(leastLimit, rows.median(from, to, splitColumn));
      int middle = rows.partition(from, to, splitColumn, limit);
      halves =
          new Halves(
              new SegmentGroup(rows, from, middle), new SegmentGroup(rows, middle, to), limit);
    }
    return halves;
  }

  private Capsule enclose() {
    Vector start = typical.start();
    Vector direction = typical.direction();
    double first = 0;
    double last = 0;
    double radius = 0;
    for (int end = 2 * from; end < 2 * to; end++) {
      Segment segment = rows.get(end / 2);
      double x = (end % 2 == 0 ? segment.x1() : segment.x2()) - start.x();
      double y = (end % 2 == 0 ? segment.y1() : segment.y2()) - start.y();
      double z = (end % 2 == 0 ? segment.z1() : segment.z2()) - start.z();
      double along = x * direction.x() + y * direction.y() + z * direction.z();
      double across =
          Distance.of(
              x - along * direction.x(), y - along * direction.y(), z - along * direction.z());
      first = Math.min(first, along);
      last = Math.max(last, along);
      radius = Math.max(radius, across);
    }
    Segment axis =
        typical.between(start.plus(direction.times(first)), start.plus(direction.times(last)));
    // The last term allows for rounding.
    return new Capsule(axis, radius + 1e-12 * (last - first));
  }

  private static int widestColumn(double[] low, double[] high) {
    int widest = 0;
    for (int column = 1; column < COLOR; column++) {
      widest = high[column] - low[column] > high[widest] - low[widest] ? column : widest;
    }
    return widest;
  }

  private static Vector middle(double[] low, double[] high, int column) {
    return new Vector(
        (low[column] + high[column]) / 2,
        (low[column + 1] + high[column + 1]) / 2,
        (low[column + 2] + high[column + 2]) / 2);
  }
}
