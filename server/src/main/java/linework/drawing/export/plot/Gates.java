package linework.drawing.export.plot;

import java.util.Arrays;
import linework.drawing.geometry.Distance;

/**
 * The nodes at which the pen may come down or go up: an open piece's odd nodes, and a closed one's
 * corners. Each odd node is the end of one path. A closed piece has two ends, both at whichever of
 * its gates is chosen. Gates and ends are numbered piece after piece, in the order of drawing.
 */
final class Gates {
  /** A node that bends its line by fewer millimetres than this is no corner, but rounding. */
  private static final double LEAST_BEND = 1e-4;

  final Nodes nodes;
  final int[] node;
  final int[] piece;
  final boolean[] closed;

  // For each piece, and one more entry for the total.
  final int[] firstGate;
  final int[] firstEnd;

  Gates(InkGraph graph, Pieces pieces) {
    nodes = graph.nodes();
    closed = new boolean[pieces.count()];
    firstGate = new int[pieces.count() + 1];
    firstEnd = new int[pieces.count() + 1];
    int[] pieceOfNode = new int[nodes.count()];
    for (int at = 0, next = 0; at < nodes.count(); at++) {
      pieceOfNode[at] = pieces.root(at) == at ? next++ : pieceOfNode[pieces.root(at)];
      closed[pieceOfNode[at]] = pieces.isClosed(at);
    }
    boolean[] isGate = find(graph, pieces, pieceOfNode);
    for (int at = 0; at < nodes.count(); at++) {
      firstGate[pieceOfNode[at] + 1] += isGate[at] ? 1 : 0;
    }
    for (int p = 0; p < closed.length; p++) {
      firstEnd[p + 1] = firstEnd[p] + (closed[p] ? 2 : firstGate[p + 1]);
      firstGate[p + 1] += firstGate[p];
    }
    node = new int[firstGate[closed.length]];
    piece = new int[node.length];
    int[] filled = Arrays.copyOf(firstGate, closed.length);
    for (int at = 0; at < nodes.count(); at++) {
      if (isGate[at]) {
        int gate = filled[pieceOfNode[at]]++;
        node[gate] = at;
        piece[gate] = pieceOfNode[at];
      }
    }
  }

  int pieceCount() {
    return closed.length;
  }

  int endCount() {
    return firstEnd[pieceCount()];
  }

  /** The end that lies at a gate, or the first of a closed piece's two. */
  int end(int gate) {
    int p = piece[gate];
    return closed[p] ? firstEnd[p] : firstEnd[p] + gate - firstGate[p];
  }

  int nearest(double x, double y) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int gate = 0; gate < node.length; gate++) {
      double distance = Distance.of(nodes.x(node[gate]) - x, nodes.y(node[gate]) - y);
      if (distance < least) {
        least = distance;
        best = gate;
      }
    }
    return best;
  }

  /**
   * Marks the gates. A loop has them only at corners, since a start in mid-side would add a
   * needless node.
   */
  private boolean[] find(InkGraph graph, Pieces pieces, int[] pieceOfNode) {
    boolean[] isGate = new boolean[nodes.count()];
    int[] neighbour = new int[nodes.count()];
    Arrays.fill(neighbour, -1);
    boolean[] hasGate = new boolean[closed.length];
    for (int half = 0; half < graph.ends().size(); half++) {
      int at = graph.from(half);
      if (!closed[pieceOfNode[at]]) {
        isGate[at] = pieces.isOdd(at);
      } else if (!isGate[at]) {
        isGate[at] =
            graph.isCurve(half)
                || (neighbour[at] >= 0
                    && nodes.distance(at, neighbour[at], graph.to(half)) > LEAST_BEND);
        neighbour[at] = graph.to(half);
      }
      hasGate[pieceOfNode[at]] |= isGate[at];
    }
    // A dot has no corner, and neither has a circle of very short lines.
    for (int at = 0; at < nodes.count(); at++) {
      isGate[at] |= !hasGate[pieceOfNode[at]];
    }
    return isGate;
  }
}
