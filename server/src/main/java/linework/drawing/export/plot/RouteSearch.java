package linework.drawing.export.plot;

import java.util.Arrays;
import linework.base.collections.IntList;
import linework.drawing.export.ProgressMeter;
import org.jspecify.annotations.Nullable;

/**
 * Shortens a route as Lin and Kernighan shorten a tour. The search breaks a move, and pairs one
 * loose end with an end nearby. That loosens the nearby end's old partner, and so on while the
 * saving lasts. An exchange is kept if it is shorter and still connects the pieces.
 *
 * <p>Work is counted in steps and not in time, so a drawing always gets the same route.
 */
final class RouteSearch {
  private static final int NEIGHBOURS = 12;

  /** How many partners are tried for the first loose end of an exchange, the second, and so on. */
  private static final int[] BREADTH = {8, 5, 3, 2, 1, 1, 1, 1, 1, 1, 1, 1};

  /** A saving of fewer millimetres may be rounding, and could go round in circles. */
  private static final double LEAST_SAVING = 1e-6;

  private static final int STEPS_TO_FIND_NEIGHBOURS = 60;

  private final Route route;
  private final Connectivity connectivity;
  private final ProgressMeter meter;
  private final PointTree ends;
  private final int[] @Nullable [] neighbours;

  /** The two ends of each move that the exchange at hand has broken. */
  private final int[] broken = new int[2 * BREADTH.length + 2];

  private final boolean[] queued;
  private final IntList queue = new IntList();
  private long steps;

  private RouteSearch(Route route, ProgressMeter meter) {
    this.route = route;
    this.meter = meter;
    connectivity = new Connectivity(route);
    ends = new PointTree(route.gates.nodes, route.nodes());
    neighbours = new int[route.start][];
    queued = new boolean[route.start];
  }

  /**
   * Improves a route until no exchange helps, or for about this many steps. Returns the steps
   * taken.
   */
  static long improve(Route route, long mostSteps, ProgressMeter meter) {
    RouteSearch search = new RouteSearch(route, meter);
    search.queueLongestFirst();
    for (int i = 0; i < search.queue.size() && search.work() < mostSteps; i++) {
      search.improveAt(search.queue.get(i));
    }
    return search.work();
  }

  private long work() {
    return steps + connectivity.steps();
  }

  private void queueLongestFirst() {
    long[] sorted = new long[route.start];
    for (int end = 0; end < sorted.length; end++) {
      long length = Float.floatToIntBits((float) route.distance(end, route.partner(end)));
      sorted[end] = -length << 32 | end;
    }
    Arrays.sort(sorted);
    for (long entry : sorted) {
      enqueue((int) entry);
    }
  }

  private void enqueue(int end) {
    if (route.isOnSheet(end) && !queued[end]) {
      queued[end] = true;
      queue.add(end);
    }
  }

  private void improveAt(int end) {
    do {
      broken[0] = end;
      broken[1] = route.partner(end);
    } while (exchange(0, route.distance(end, broken[1])));
    queued[end] = false;
    meter.advance(1);
  }

  /**
   * Tries to extend the exchange at hand. The loose end is paired with {@code broken[0]} meanwhile,
   * so the route is whole at every depth.
   *
   * @param saving the length of the broken moves, less the length of the new moves, not counting
   *     that pair
   */
  private boolean exchange(int depth, double saving) {
    int first = broken[0];
    int loose = broken[2 * depth + 1];
    if (depth == BREADTH.length || !route.isOnSheet(loose)) {
      return false;
    }
    int tried = 0;
    for (int near : neighboursOf(loose)) {
      steps++;
      double left = saving - route.distance(loose, near);
      if (left <= LEAST_SAVING || tried == BREADTH[depth]) {
        break;
      }
      if (isBroken(near, depth) || (depth > 1 && !route.isOnSheet(near))) {
        continue;
      }
      tried += route.isOnSheet(near) ? 1 : 0;
      int freed = route.partner(near);
      broken[2 * depth + 2] = near;
      broken[2 * depth + 3] = freed;
      route.pair(loose, near);
      route.pair(first, freed);
      left += route.distance(near, freed);
      if ((left - route.distance(first, freed) > LEAST_SAVING && keep(2 * depth + 4))
          || exchange(depth + 1, left)) {
        return true;
      }
      route.pair(near, freed);
      route.pair(first, loose);
    }
    return false;
  }

  private boolean isBroken(int end, int depth) {
    for (int i = 0; i < 2 * depth + 2; i++) {
      if (broken[i] == end) {
        return true;
      }
    }
    return false;
  }

  /** The pieces are still connected if the two ends of each broken move are. */
  private boolean keep(int brokenEnds) {
    // The old and new moves form a cycle, so the first broken move needs no test of its own.
    for (int i = brokenEnds - 2; i > 0; i -= 2) {
      if (!connectivity.connects(broken[i], broken[i + 1])) {
        return false;
      }
    }
    for (int i = 1; i < brokenEnds; i++) {
      enqueue(broken[i]);
    }
    return true;
  }

  /**
   * The ends nearest to an end, nearest first. The two ends off the sheet count as nearest of all.
   */
  private int[] neighboursOf(int end) {
    int[] known = neighbours[end];
    if (known == null) {
      steps += STEPS_TO_FIND_NEIGHBOURS;
      int piece = route.piece(end);
      boolean onePath = route.gates.firstEnd[piece + 1] - route.gates.firstEnd[piece] == 2;
      int[] list = Arrays.copyOf(new int[] {route.start, route.finish}, 2 + NEIGHBOURS);
      int count = 2;
      for (int near : ends.nearest(route.node(end), NEIGHBOURS)) {
        // A path whose two ends were paired would be cut off from the rest.
        if (near != end && !(onePath && route.piece(near) == piece)) {
          list[count++] = near;
        }
      }
      known = Arrays.copyOf(list, count);
      neighbours[end] = known;
    }
    return known;
  }
}
