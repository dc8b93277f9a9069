package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import linework.base.threads.Cancellation;
import linework.drawing.scene.Vector;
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

  /** Around segments that are shorter than this many tolerances, a box is tight enough. */
  private static final double SHORT = 4;

  /**
   * The share of the tolerance by which a gap may come out too long. Without it, a line that
   * crosses a million others in one place would try each, in case it reaches a hair further.
   */
  private static final double SLIVER = 1.0 / 64;

  /**
   * The coarser sliver of a first, quick search, which is made among more than {@link #MANY}
   * segments.
   */
  private static final double WIDE_SLIVER = 0.5;

  private static final int MANY = 1000;

  /** Building a node takes one step of the budget for this many of its rows. */
  private static final int ROWS_IN_A_STEP = 4;

  // A segment's row has the coordinates of its start and of its end, its colour, and its index.
  private static final int END = 3;
  private static final int COLOR = 6;
  private static final int INDEX = 7;
  private static final int WIDTH = 8;

  private final List<Segment> drawn;
  private final double tolerance;
  private final Budget budget;

  /**
   * The segments' rows, ordered so that each node has one range. An array of objects is several
   * times slower.
   */
  private double[] rows = new double[0];

  private @Nullable Node root;
  private int lastUseful;

  /** The tolerance is a distance above 0. */
  public SegmentTree(Ink ink, double tolerance, Budget budget) {
    this.drawn = ink.segments();
    this.tolerance = tolerance;
    this.budget = budget;
  }

  Ink ink() {
    return new Ink(drawn);
  }

  SegmentTree withTolerance(double other) {
    return new SegmentTree(ink(), other, budget);
  }

  /** Whether all of some other ink lies within the tolerance of this. */
  boolean covers(Ink other) {
    for (Segment segment : other.segments()) {
      Cancellation.check();
      if (!uncovered(segment).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The nearest point of the ink in a colour, if one lies within the tolerance.
   *
   * @param nearEnough a distance at which any point will do
   */
  @Nullable Vector nearest(Vector point, int color, double nearEnough) {
    Nearest search = new Nearest(point, color, nearEnough);
    if (!drawn.isEmpty() && !search.isDoneAfter(lastUseful)) {
      root().search(search);
    }
    return search.found;
  }

  /** The parts of a segment that are further than the tolerance from all of the ink. */
  public List<Segment> uncovered(Segment segment) {
    Gaps gaps = new Gaps();
    // The neighbours of the last match are tried first. That often saves the search, and building
    // the tree.
    int last = lastUseful;
    for (int i = Math.min(last + 1, drawn.size() - 1); i >= Math.max(0, last - 1); i--) {
      if (cover(i, segment, gaps)) {
        return List.of();
      }
    }
    double length = segment.length();
    double[] row = rowOf(segment, 0);
    boolean isLong = length > SHORT * tolerance;
    double limit = Double.POSITIVE_INFINITY;
    if (isLong && drawn.size() > MANY) {
      double sliver = WIDE_SLIVER * tolerance / length;
      root().search(new Query(segment, row, true, sliver, limit, gaps));
      limit = 4 * sliver;
    }
    if (!drawn.isEmpty() && !gaps.isEmpty()) {
      root().search(new Query(segment, row, isLong, SLIVER * tolerance / length, limit, gaps));
    }
    return gaps.partsOf(segment);
  }

  /** The rest of a segment, beside its {@link #uncovered} parts. */
  List<Segment> covered(Segment segment) {
    List<Segment> parts = new ArrayList<>();
    Vector from = segment.start();
    for (Segment gap : uncovered(segment)) {
      parts.add(segment.between(from, gap.start()));
      from = gap.end();
    }
    parts.add(segment.between(from, segment.end()));
    return parts;
  }

  /** The sliver and the limit are those of {@link Gaps#wouldNarrow}. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and never changed.
  private record Query(
      Segment segment, double[] row, boolean isLong, double sliver, double limit, Gaps gaps) {}

  private record Capsule(Segment axis, double radius) {}

  /** The state of a search for the nearest point. */
  private final class Nearest {
    private final Vector point;
    private final int color;
    private final double nearEnough;
    private double distance = tolerance;
    private @Nullable Vector found;

    Nearest(Vector point, int color, double nearEnough) {
      this.point = point;
      this.color = color;
      this.nearEnough = nearEnough;
    }

    boolean isDoneAfter(int index) {
      budget.spend(1);
      Segment ink = drawn.get(index);
      Vector near = ink.nearestTo(point);
      double away = near.minus(point).length();
      if (ink.color() == color && away < distance) {
        distance = away;
        found = near;
        lastUseful = index;
      }
      return distance <= nearEnough;
    }
  }

  private Node root() {
    if (root == null) {
      rows = new double[WIDTH * drawn.size()];
      for (int i = 0; i < drawn.size(); i++) {
        System.arraycopy(rowOf(drawn.get(i), i), 0, rows, WIDTH * i, WIDTH);
      }
      root = new Node(0, drawn.size());
    }
    return root;
  }

  private static double[] rowOf(Segment segment, int index) {
    Segment oriented = segment.oriented();
    Vector a = oriented.start();
    Vector b = oriented.end();
    return new double[] {a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), segment.color(), index};
  }

  /** Covers what one segment of the ink can, and returns whether no gap is left. */
  private boolean cover(int index, Segment segment, Gaps gaps) {
    budget.spend(1);
    Segment ink = drawn.get(index);
    if (ink.color() == segment.color()
        && ink.mayBeNear(segment, tolerance)
        && gaps.cover(Interval.near(segment, ink, tolerance))) {
      lastUseful = index;
    }
    return gaps.isEmpty();
  }

  private boolean coverByRow(int row, Query query) {
    return cover((int) rows[WIDTH * row + INDEX], query.segment, query.gaps);
  }

  private static Vector vector(double[] numbers, int first) {
    return new Vector(numbers[first], numbers[first + 1], numbers[first + 2]);
  }

  private final class Node {
    private final int from;
    private final int to;

    // The range of each column of its rows.
    private final double[] low = new double[INDEX];
    private final double[] high = new double[INDEX];

    private final boolean isLong;
    private final int splitColumn;
    private double splitValue;
    private @Nullable Capsule capsule;
    private @Nullable Node below;
    private @Nullable Node above;

    Node(int from, int to) {
      this.from = from;
      this.to = to;
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
      for (int row = from; row < to; row++) {
        include(row);
      }
      isLong = middle(END).minus(middle(0)).length() > SHORT * tolerance;
      splitColumn = widestColumn();
    }

    /** Covers what its segments can, and returns whether no gap is left. */
    boolean search(Query query) {
      if (!mayCover(query)) {
        return false;
      }
      if (to - from <= LEAF_SIZE) {
        for (int row = from; row < to; row++) {
          if (coverByRow(row, query)) {
            return true;
          }
        }
        return false;
      }
      // In dense ink, one segment of each large group leaves little for the small groups to do.
      if (coverByRow((from + to) >>> 1, query) || low[splitColumn] == high[splitColumn]) {
        return query.gaps.isEmpty();
      }
      boolean isBelow = isBelow(query.row[splitColumn]);
      return child(isBelow).search(query) || child(!isBelow).search(query);
    }

    /** Looks for a nearer point, and returns whether one is near enough. */
    boolean search(Nearest query) {
      if (!mayBeNearer(query)) {
        return false;
      }
      if (to - from <= LEAF_SIZE || low[splitColumn] == high[splitColumn]) {
        for (int row = from; row < Math.min(to, from + LEAF_SIZE); row++) {
          if (query.isDoneAfter((int) rows[WIDTH * row + INDEX])) {
            return true;
          }
        }
        return false;
      }
      boolean isBelow =
          isBelow(splitColumn == COLOR ? query.color : query.point.along(splitColumn % END));
      return child(isBelow).search(query) || child(!isBelow).search(query);
    }

    /** On which side of the split a value lies. The node is split when this is first asked. */
    private boolean isBelow(double value) {
      if (below == null) {
        budget.spend((to - from) / ROWS_IN_A_STEP);
        int middle = partition();
        below = new Node(from, middle);
        above = new Node(middle, to);
      }
      return value < splitValue;
    }

    private Node child(boolean isBelow) {
      return Objects.requireNonNull(isBelow ? below : above);
    }

    private boolean mayBeNearer(Nearest query) {
      budget.spend(1);
      for (int axis = 0; axis < END; axis++) {
        double at = query.point.along(axis);
        if (at > Math.max(high[axis], high[END + axis]) + query.distance
            || at < Math.min(low[axis], low[END + axis]) - query.distance) {
          return false;
        }
      }
      if (query.color < low[COLOR] || query.color > high[COLOR]) {
        return false;
      }
      return !isLong
          || !(capsule().axis.distanceTo(query.point) > query.distance + capsule().radius);
    }

    private Capsule capsule() {
      if (capsule == null) {
        budget.spend((to - from) / ROWS_IN_A_STEP);
        capsule = enclose();
      }
      return capsule;
    }

    private boolean mayCover(Query query) {
      budget.spend(1);
      double[] row = query.row;
      for (int axis = 0; axis < END; axis++) {
        if (Math.min(row[axis], row[END + axis])
                > Math.max(high[axis], high[END + axis]) + tolerance
            || Math.max(row[axis], row[END + axis])
                < Math.min(low[axis], low[END + axis]) - tolerance) {
          return false;
        }
      }
      if (row[COLOR] < low[COLOR] || row[COLOR] > high[COLOR]) {
        return false;
      }
      if (!isLong && !query.isLong) {
        return true;
      }
      Capsule around = capsule();
      Interval reach = Interval.near(query.segment, around.axis, tolerance + around.radius);
      return !Double.isFinite(around.radius)
          || query.gaps.wouldNarrow(reach, query.sliver, query.limit);
    }

    /**
     * A capsule around the node's segments. Its axis runs from the middle of their starts to the
     * middle of their ends.
     */
    private Capsule enclose() {
      Vector start = middle(0);
      Vector direction = middle(END).minus(start).unit();
      double first = 0;
      double last = 0;
      double farthest = 0;
      for (int end = 2 * from; end < 2 * to; end++) {
        Vector offset = vector(rows, WIDTH * (end / 2) + END * (end % 2)).minus(start);
        double along = offset.dot(direction);
        Vector across = offset.minus(direction.times(along)).times(1 / tolerance);
        first = Math.min(first, along);
        last = Math.max(last, along);
        farthest = Math.max(farthest, across.dot(across));
      }
      Segment axis =
          new Segment(start.plus(direction.times(first)), start.plus(direction.times(last)), 0, 0);
      // The last term allows for rounding.
      return new Capsule(axis, Math.sqrt(farthest) * tolerance + 1e-12 * (last - first));
    }

    /** Splits at the median of a sample, which a few far strokes do not shift. */
    private int partition() {
      double[] sample = new double[LEAF_SIZE];
      Arrays.setAll(
          sample, i -> rows[WIDTH * (from + i * ((to - from) / LEAF_SIZE)) + splitColumn]);
      Arrays.sort(sample);
      splitValue = Math.max(sample[LEAF_SIZE / 2], Math.nextUp(low[splitColumn]));
      int middle = from;
      for (int row = from; row < to; row++) {
        if (rows[WIDTH * row + splitColumn] < splitValue) {
          swap(row, middle++);
        }
      }
      return middle;
    }

    private void swap(int row, int other) {
      for (int column = 0; column < WIDTH; column++) {
        double moved = rows[WIDTH * row + column];
        rows[WIDTH * row + column] = rows[WIDTH * other + column];
        rows[WIDTH * other + column] = moved;
      }
    }

    private void include(int row) {
      for (int column = 0; column < INDEX; column++) {
        low[column] = Math.min(low[column], rows[WIDTH * row + column]);
        high[column] = Math.max(high[column], rows[WIDTH * row + column]);
      }
    }

    /** Colours are parted first, since ink of another colour covers nothing. */
    private int widestColumn() {
      int widest = 0;
      for (int column = 1; column < COLOR; column++) {
        widest = high[column] - low[column] > high[widest] - low[widest] ? column : widest;
      }
      return low[COLOR] < high[COLOR] ? COLOR : widest;
    }

    /** The middle of the box around the starts, or around the ends. */
    private Vector middle(int column) {
      return vector(low, column).plus(vector(high, column)).times(0.5);
    }
  }
}
