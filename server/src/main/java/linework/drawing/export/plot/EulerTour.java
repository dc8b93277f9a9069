package linework.drawing.export.plot;

import linework.base.collections.IntList;
import linework.drawing.export.ProgressMeter;

/** Takes each edge of a graph and each move of its route once, by Hierholzer's algorithm. */
final class EulerTour {
  private static final int NONE = -1;

  /** At the hub of a thousand spokes, comparing all of them each time would be quadratic. */
  private static final int MOST_CHOICES = 8;

  private final InkGraph graph;
  private final Nodes nodes;
  private final Route route;

  /** The half-edges from this one on are pen-up moves. */
  private final int firstMove;

  // Each node has a range of `out` for the half-edges that leave it. Used ones drop out when they
  // are met.
  private final int[] out;
  private final int[] firstOut;
  private final int[] endOfOut;
  private final boolean[] used;

  /** Adds the route's moves to the graph. */
  EulerTour(InkGraph graph, Route route) {
    this.graph = graph;
    this.route = route;
    nodes = graph.nodes();
    firstMove = graph.ends().size();
    for (int end = 0; end < route.start; end++) {
      if (route.partner(end) < end) {
        graph.ends().addPair(route.node(end), route.node(route.partner(end)));
      }
    }
    out = new int[graph.ends().size()];
    used = new boolean[out.length / 2];
    firstOut = new int[nodes.count() + 1];
    for (int half = 0; half < out.length; half++) {
      firstOut[graph.from(half) + 1]++;
    }
    for (int node = 0; node < nodes.count(); node++) {
      firstOut[node + 1] += firstOut[node];
    }
    endOfOut = firstOut.clone();
    for (int half = 0; half < out.length; half++) {
      out[endOfOut[graph.from(half)]++] = half;
    }
  }

  /** Begins at whichever end of the route is nearer to the pen. */
  void draw(PathWriter pen, ProgressMeter meter) {
    int one = route.node(route.partner(route.start));
    int other = route.node(route.partner(route.finish));
    boolean forward =
        pen.distanceTo(nodes.x(one), nodes.y(one))
            <= pen.distanceTo(nodes.x(other), nodes.y(other));
    pen.moveTo(nodes.x(forward ? one : other), nodes.y(forward ? one : other));
    // The walk sets out from the far end, because edges are drawn as it backs out of them.
    int node = forward ? other : one;
    IntList trail = new IntList();
    for (int left = used.length; left > 0; ) {
      int half = takeStraightest(node, trail.size() == 0 ? NONE : trail.get(trail.size() - 1));
      if (half == NONE) {
        half = trail.removeLast() ^ 1;
        draw(half, pen);
        meter.advance(1);
        left--;
      } else {
        trail.add(half);
      }
      node = graph.to(half);
    }
  }

  private void draw(int half, PathWriter pen) {
    double x = nodes.x(graph.to(half));
    double y = nodes.y(graph.to(half));
    if (half >= firstMove) {
      pen.moveTo(x, y);
    } else if (graph.isCurve(half)) {
      int back = half ^ 1;
      pen.curveTo(
          graph.aheadX(half), graph.aheadY(half), graph.aheadX(back), graph.aheadY(back), x, y);
    } else {
      pen.lineTo(x, y);
    }
  }

  /** A plotter slows down for each corner, so a grid should be long lines and not staircases. */
  private int takeStraightest(int node, int arrival) {
    int best = NONE;
    double leastTurn = Double.POSITIVE_INFINITY;
    for (int i = firstOut[node], choices = 0; i < endOfOut[node] && choices < MOST_CHOICES; ) {
      int half = out[i];
      if (used[half / 2]) {
        out[i] = out[--endOfOut[node]];
        continue;
      }
      i++;
      boolean noChoice = arrival == NONE || (choices++ == 0 && i == endOfOut[node]);
      double turn = noChoice ? 0 : turn(node, arrival, half);
      if (turn < leastTurn) {
        leastTurn = turn;
        best = half;
      }
    }
    if (best != NONE) {
      used[best / 2] = true;
    }
    return best;
  }

  /** From -1 for straight on to 1 for back again, and more than that for lifting the pen. */
  private double turn(int node, int arrival, int half) {
    if (half >= firstMove) {
      return 2;
    }
    double backX = graph.aheadX(arrival ^ 1) - nodes.x(node);
    double backY = graph.aheadY(arrival ^ 1) - nodes.y(node);
    double onX = graph.aheadX(half) - nodes.x(node);
    double onY = graph.aheadY(half) - nodes.y(node);
    double lengths = Math.sqrt((backX * backX + backY * backY) * (onX * onX + onY * onY));
    return lengths == 0 ? 0 : (backX * onX + backY * onY) / lengths;
  }
}
