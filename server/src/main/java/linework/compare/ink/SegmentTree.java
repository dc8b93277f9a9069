package linework.compare.ink;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts of a segment that lie near no ink of its colour. It is a bounding volume
 * hierarchy, built as far as the questions need it, and for one thread.
 *
 * <p>The boxes of long slanted lines all overlap, so an R-tree would search every one of them. Here
 * segments are grouped by where both of their ends are, and each group is also bounded by a
 * capsule, which is thin around a bundle of such lines.
 */
public final class SegmentTree {
  private static final int LEAF_SIZE = 8;

  // A segment's keys are the three coordinates of its start, those of its end, and its colour.
  private static final int END = 3;
  private static final int COLOR = 6;

  private final List<Segment> drawn;
  private final double tolerance;

  /** Indexes into {@code drawn}, so ordered that each node has a range of them. */
  private final int[] order;

  private @Nullable Node root;
  private int lastUseful;

  /** The tolerance is a distance above 0. */
  public SegmentTree(Ink ink, double tolerance) {
    this.drawn = ink.segments();
    this.tolerance = tolerance;
    order = new int[drawn.size()];
    Arrays.setAll(order, i -> i);
  }

  /** The parts of a segment that are further than the tolerance from all of the ink. */
  public List<Segment> uncovered(Segment segment) {
    Gaps gaps = new Gaps();
    // Drawings mostly go on where they were, so this often saves the search, and even the tree.
    int last = lastUseful;
    for (int i = Math.min(last + 1, order.length - 1); i >= Math.max(0, last - 1); i--) {
      if (cover(i, segment, gaps)) {
        return List.of();
      }
    }
    if (order.length > 0) {
      if (root == null) {
        root = new Node(0, order.length);
      }
      root.search(segment, segment.oriented(), gaps);
    }
    return gaps.partsOf(segment);
  }

  /** Covers what one segment of the ink can, and returns whether no gap is left. */
  private boolean cover(int index, Segment segment, Gaps gaps) {
    Segment ink = drawn.get(index);
    if (ink.color() == segment.color()
        && ink.mayBeNear(segment, tolerance)
        && gaps.cover(Interval.near(segment, ink, tolerance))) {
      lastUseful = index;
    }
    return gaps.isEmpty();
  }

  private static double key(Segment oriented, int key) {
    return key == COLOR
        ? oriented.color()
        : (key < END ? oriented.start() : oriented.end()).along(key % END);
  }

  private final class Node {
    private final int from;
    private final int to;
    private final double[] low = new double[COLOR + 1];
    private final double[] high = new double[COLOR + 1];
    private final Segment diagonal;
    private final Segment axis;
    private final double radius;
    private final int splitKey;
    private double splitValue;
    private @Nullable Node below;
    private @Nullable Node above;

    Node(int from, int to) {
      this.from = from;
      this.to = to;
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
      for (int i = from; i < to; i++) {
        include(member(i).oriented());
      }
      diagonal = new Segment(corner(low, -1), corner(high, 1), 0, 0);
      splitKey = widestKey();

      Vector start = middle(0);
      Vector direction = middle(END).minus(start).unit();
      double first = 0;
      double last = 0;
      double farthest = 0;
      for (int i = 2 * from; i < 2 * to; i++) {
        Vector offset = (i % 2 == 0 ? member(i / 2).start() : member(i / 2).end()).minus(start);
        double along = offset.dot(direction);
        Vector across = offset.minus(direction.times(along)).times(1 / tolerance);
        first = Math.min(first, along);
        last = Math.max(last, along);
        farthest = Math.max(farthest, across.dot(across));
      }
      axis =
          diagonal.between(start.plus(direction.times(first)), start.plus(direction.times(last)));
      // The last term allows for rounding.
      radius = Math.sqrt(farthest) * tolerance + 1e-12 * (last - first);
    }

    /** Covers what its segments can, and returns whether no gap is left. */
    boolean search(Segment segment, Segment oriented, Gaps gaps) {
      if (!mayCover(segment, gaps)) {
        return false;
      }
      if (to - from <= LEAF_SIZE) {
        for (int i = from; i < to; i++) {
          if (cover(order[i], segment, gaps)) {
            return true;
          }
        }
        return false;
      }
      // In dense ink, one segment of each large group leaves little for the small groups to do.
      if (cover(order[(from + to) >>> 1], segment, gaps) || low[splitKey] == high[splitKey]) {
        return gaps.isEmpty();
      }
      if (below == null || above == null) {
        int middle = partition();
        below = new Node(from, middle);
        above = new Node(middle, to);
      }
      boolean isBelow = key(oriented, splitKey) < splitValue;
      Node second = isBelow ? above : below;
      return (isBelow ? below : above).search(segment, oriented, gaps)
          || second.search(segment, oriented, gaps);
    }

    private boolean mayCover(Segment segment, Gaps gaps) {
      return segment.color() >= low[COLOR]
          && segment.color() <= high[COLOR]
          && diagonal.mayBeNear(segment, tolerance)
          && (!Double.isFinite(radius)
              || gaps.meets(Interval.near(segment, axis, tolerance + radius)));
    }

    /** Splits at the median of a sample, which a few far strokes do not shift. */
    private int partition() {
      double[] sample = new double[LEAF_SIZE];
      Arrays.setAll(
          sample, i -> key(member(from + i * ((to - from) / LEAF_SIZE)).oriented(), splitKey));
      Arrays.sort(sample);
      splitValue = Math.max(sample[LEAF_SIZE / 2], Math.nextUp(low[splitKey]));
      int middle = from;
      for (int i = from; i < to; i++) {
        if (key(member(i).oriented(), splitKey) < splitValue) {
          int moved = order[i];
          order[i] = order[middle];
          order[middle++] = moved;
        }
      }
      return middle;
    }

    private void include(Segment oriented) {
      for (int key = 0; key <= COLOR; key++) {
        double value = key(oriented, key);
        low[key] = value < low[key] ? value : low[key];
        high[key] = value > high[key] ? value : high[key];
      }
    }

    /** Colours are parted first, since ink of another colour covers nothing. */
    private int widestKey() {
      int widest = 0;
      for (int key = 1; key < COLOR; key++) {
        widest = high[key] - low[key] > high[widest] - low[widest] ? key : widest;
      }
      return low[COLOR] < high[COLOR] ? COLOR : widest;
    }

    private Segment member(int position) {
      return drawn.get(order[position]);
    }

    /** The middle of the box around the starts, or around the ends. */
    private Vector middle(int key) {
      return vector(low, key).times(0.5).plus(vector(high, key).times(0.5));
    }

    /** The lowest corner of the box around starts and ends for a sign of -1, or the highest. */
    private static Vector corner(double[] keys, int sign) {
      return new Vector(
          sign * Math.max(sign * keys[0], sign * keys[END]),
          sign * Math.max(sign * keys[1], sign * keys[END + 1]),
          sign * Math.max(sign * keys[2], sign * keys[END + 2]));
    }

    private static Vector vector(double[] keys, int first) {
      return new Vector(keys[first], keys[first + 1], keys[first + 2]);
    }
  }
}
