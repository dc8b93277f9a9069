package linework.drawing.export.plot;

import java.util.Arrays;

/**
 * The connected pieces of a graph, by union-find. A node is odd if an odd number of edges meet
 * there, so that a path must end at it. A piece with no odd node is closed: it is one loop.
 */
final class Pieces {
  private final int[] parent;
  private final boolean[] odd;
  private final boolean[] open;
  private int count;

  Pieces(InkGraph graph) {
    count = graph.nodes().count();
    parent = new int[count];
    odd = new boolean[count];
    open = new boolean[count];
    Arrays.setAll(parent, node -> node);
    for (int half = 0; half < graph.ends().size(); half += 2) {
      odd[graph.from(half)] ^= true;
      odd[graph.to(half)] ^= true;
      join(graph.from(half), graph.to(half));
    }
    for (int node = 0; node < parent.length; node++) {
      open[root(node)] |= odd[node];
    }
  }

  int count() {
    return count;
  }

  boolean isOdd(int node) {
    return odd[node];
  }

  boolean isClosed(int node) {
    return !open[root(node)];
  }

  /** The node that was drawn first in a node's piece. */
  int root(int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Merges the pieces of two nodes. False if they were already in one piece. */
  boolean join(int node, int other) {
    int first = root(node);
    int second = root(other);
    if (first == second) {
      return false;
    }
    parent[Math.max(first, second)] = Math.min(first, second);
    open[Math.min(first, second)] = open[first] || open[second];
    count--;
    return true;
  }
}
