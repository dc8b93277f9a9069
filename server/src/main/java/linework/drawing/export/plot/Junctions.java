package linework.drawing.export.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import linework.drawing.export.ProgressMeter;

/**
 * Joins pieces where one piece's node lies in the middle of another piece's line, as a door stands
 * on the floor of a house. A join makes no odd node even, so it saves a lift only if one of the
 * pieces is closed.
 */
final class Junctions {
  private Junctions() {}

  static void join(InkGraph graph, Pieces pieces, ProgressMeter meter) {
    Nodes nodes = graph.nodes();
    if (pieces.count() == 1) {
      return;
    }
    int[] closed = IntStream.range(0, nodes.count()).filter(pieces::isClosed).toArray();
    if (closed.length == 0) {
      return;
    }
    PointTree closedNodes = new PointTree(nodes, closed);
    PointTree allNodes = closed.length == nodes.count() ? closedNodes : null;
    List<Integer> cuts = new ArrayList<>();
    for (int half = graph.firstLine(), last = graph.ends().size(); half < last; half += 2) {
      int start = graph.from(half);
      PointTree tree = closedNodes;
      if (pieces.isClosed(start)) {
        if (allNodes == null) {
          allNodes = new PointTree(nodes, IntStream.range(0, nodes.count()).toArray());
        }
        tree = allNodes;
      }
      tree.forEachOnLine(
          start,
          graph.to(half),
          node -> {
            if ((pieces.isClosed(start) || pieces.isClosed(node)) && pieces.join(start, node)) {
              cuts.add(node);
            }
          });
      if (!cuts.isEmpty()) {
        cut(graph, half, cuts);
        cuts.clear();
      }
      meter.advance(1);
    }
  }

  /** Cuts parts off the line's far end, from the farthest node to the nearest. */
  private static void cut(InkGraph graph, int half, List<Integer> cuts) {
    cuts.sort(Comparator.comparingDouble(node -> -graph.nodes().distance(graph.from(half), node)));
    for (int node : cuts) {
      graph.ends().addPair(node, graph.to(half));
      graph.ends().set(half ^ 1, node);
    }
  }
}
