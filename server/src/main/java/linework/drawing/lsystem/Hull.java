package linework.drawing.lsystem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import linework.drawing.geometry.Distance;
import linework.drawing.geometry.LineSegment;
import linework.drawing.lsystem.Piece.Point;

/**
 * The convex hull of some lines. A circle around circles would grow looser with each depth, but a
 * hull of hulls is as tight as a hull of the lines themselves.
 *
 * @param slack how far outside the corners the lines may lie, as not every corner is kept
 */
record Hull(List<Point> corners, double slack) {
  private static final int MOST_CORNERS = 128;

  /** The cells across the grid on which turns are judged. A long holds the product of two. */
  private static final double CELLS = 1 << 30;

  /**
   * A point snapped to the grid. In doubles, the turn between nearly equal points would be rounding
   * noise.
   */
  private record Snapped(long x, long y, Point point) implements Comparable<Snapped> {
    @Override
    public int compareTo(Snapped other) {
      return x != other.x ? Long.compare(x, other.x) : Long.compare(y, other.y);
    }

    boolean turnsLeft(Snapped from, Snapped to) {
      return (x - from.x()) * (to.y() - y) > (y - from.y()) * (to.x() - x);
    }
  }

  static Hull around(List<Point> points, double slack) {
    double[] box = new Hull(points, 0).box();
    double cell = Math.max(box[2] - box[0], box[3] - box[1]) / CELLS;
    if (!Double.isFinite(cell)) {
      return new Hull(List.of(), Double.POSITIVE_INFINITY);
    }
    Snapped[] sorted = new Snapped[points.size()];
    for (int i = 0; i < sorted.length; i++) {
      Point point = points.get(i);
      sorted[i] =
          new Snapped(
              Math.round((point.x() - box[0]) / cell),
              Math.round((point.y() - box[1]) / cell),
              point);
    }
    Arrays.sort(sorted);
    Hull hull = new Hull(corners(sorted), slack + 2 * cell);
    while (hull.corners.size() > MOST_CORNERS) {
      hull = hull.simplified();
    }
    return hull;
  }

  /** Andrew's monotone chain: the lower side from left to right, and then the upper side back. */
  private static List<Point> corners(Snapped[] sorted) {
    List<Point> corners = new ArrayList<>();
    Snapped[] chain = new Snapped[sorted.length];
    for (int side = 0; side < 2; side++) {
      int size = 0;
      for (int i = 0; i < sorted.length; i++) {
        Snapped next = sorted[side == 0 ? i : sorted.length - 1 - i];
        while (size >= 2 && !chain[size - 1].turnsLeft(chain[size - 2], next)) {
          size--;
        }
        chain[size++] = next;
      }
      for (int i = 0; i < size - 1; i++) {
        corners.add(chain[i].point);
      }
    }
    return corners;
  }

  /** The least x and y of the corners, and then the greatest. */
  double[] box() {
    Point first = corners.isEmpty() ? new Point(0, 0) : corners.get(0);
    double[] box = {first.x(), first.y(), first.x(), first.y()};
    for (Point corner : corners) {
      box[0] = Math.min(box[0], corner.x());
      box[1] = Math.min(box[1], corner.y());
      box[2] = Math.max(box[2], corner.x());
      box[3] = Math.max(box[3], corner.y());
    }
    return box;
  }

  /** The radius of a circle around a point that holds all of the lines. */
  double radiusAround(double x, double y) {
    double radius = 0;
    for (Point corner : corners) {
      radius = Math.max(radius, Distance.of(corner.x() - x, corner.y() - y));
    }
    return radius + slack;
  }

  /** Of the odd-numbered corners, leaves out the half that stand out least. */
  private Hull simplified() {
    int count = corners.size();
    double[] bulges = new double[count / 2];
    Arrays.setAll(
        bulges,
        i -> bulge(corners.get(2 * i), corners.get(2 * i + 1), corners.get((2 * i + 2) % count)));
    double median = Arrays.stream(bulges).sorted().toArray()[bulges.length / 2];
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (i % 2 == 0 || bulges[i / 2] > median) {
        kept.add(corners.get(i));
      }
    }
    return new Hull(kept, slack + median);
  }

  /** How far a corner is from the line segment between its neighbours. */
  private static double bulge(Point from, Point at, Point to) {
    return new LineSegment(from.x(), from.y(), to.x(), to.y()).distanceTo(at.x(), at.y(), 0);
  }
}
