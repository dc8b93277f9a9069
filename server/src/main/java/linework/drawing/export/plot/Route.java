package linework.drawing.export.plot;

import linework.base.collections.IntList;
import linework.drawing.export.ProgressMeter;

/**
 * A layer's pen-up moves, as a pairing of the ends of its paths. If the moves connect all of the
 * pieces, then every node is even, and an {@link EulerTour} can take each edge and move once. So
 * the paths and their order need not be chosen until the moves are.
 *
 * <p>Two more ends, {@link #start} and {@link #finish}, lie off the sheet in a piece of their own,
 * and a move to either is free. The plot begins and stops at their partners.
 */
final class Route {
  final Gates gates;
  final int start;
  final int finish;
  private final int[] nodeOfEnd;
  private final int[] pieceOfEnd;
  private final int[] partner;

  /** Begins at a gate, and always moves to the nearest gate that is still unused. */
  Route(Gates gates, int firstGate, ProgressMeter meter) {
    this.gates = gates;
    start = gates.endCount();
    finish = start + 1;
    nodeOfEnd = new int[start];
    pieceOfEnd = new int[finish + 1];
    partner = new int[finish + 1];
    pieceOfEnd[start] = gates.pieceCount();
    pieceOfEnd[finish] = gates.pieceCount();
    pairNearest(firstGate, meter);
  }

  int node(int end) {
    return nodeOfEnd[end];
  }

  int[] nodes() {
    return nodeOfEnd.clone();
  }

  int piece(int end) {
    return pieceOfEnd[end];
  }

  int partner(int end) {
    return partner[end];
  }

  boolean isOnSheet(int end) {
    return end < start;
  }

  void pair(int end, int other) {
    partner[end] = other;
    partner[other] = end;
  }

  double distance(int end, int other) {
    return isOnSheet(end) ? toEnd(nodeOfEnd[end], other) : 0;
  }

  double travel() {
    double twice = 0;
    for (int end = 0; end < start; end++) {
      twice += distance(end, partner[end]);
    }
    return twice / 2;
  }

  /** Enters each closed piece where that is the shortest detour between its neighbours. */
  void chooseEntries() {
    for (int gate = 0; gate < gates.node.length; gate++) {
      int end = gates.end(gate);
      if (gates.closed[gates.piece[gate]]
          && detour(gates.node[gate], end) < detour(nodeOfEnd[end], end)) {
        enter(gate, 0);
        enter(gate, 1);
      }
    }
  }

  /**
   * The pieces that have been reached always have an odd number of unused ends after a move, so
   * there is always an end to leave from, and the moves connect all of the pieces.
   */
  private void pairNearest(int firstGate, ProgressMeter meter) {
    PointTree unused = new PointTree(gates.nodes, gates.node);
    boolean[] reached = new boolean[gates.pieceCount()];
    IntList exits = new IntList();
    int from = start;
    for (int path = 0; path < start / 2; path++) {
      int gate = path == 0 ? firstGate : unused.nearest(nodeOfEnd[from], 1)[0];
      int piece = gates.piece[gate];
      pair(from, enter(gate, 0));
      if (gates.closed[piece]) {
        for (int other = gates.firstGate[piece]; other < gates.firstGate[piece + 1]; other++) {
          unused.remove(other);
        }
        from = enter(gate, 1);
      } else {
        unused.remove(gate);
        if (!reached[piece]) {
          reached[piece] = true;
          for (int other = gates.firstGate[piece]; other < gates.firstGate[piece + 1]; other++) {
            exits.add(other);
          }
        }
        from = enter(takeLast(exits, unused), 0);
      }
      meter.advance(1);
    }
    pair(from, finish);
  }

  private static int takeLast(IntList exits, PointTree unused) {
    int exit = exits.removeLast();
    while (!unused.has(exit)) {
      exit = exits.removeLast();
    }
    unused.remove(exit);
    return exit;
  }

  /**
   * Places a path's end at a gate, and returns that end. {@code which} is 1 for a closed piece's
   * second end.
   */
  private int enter(int gate, int which) {
    int end = gates.end(gate) + which;
    nodeOfEnd[end] = gates.node[gate];
    pieceOfEnd[end] = gates.piece[gate];
    return end;
  }

  private double detour(int node, int firstEnd) {
    return toEnd(node, partner[firstEnd]) + toEnd(node, partner[firstEnd + 1]);
  }

  private double toEnd(int node, int end) {
    return isOnSheet(end) ? gates.nodes.distance(node, nodeOfEnd[end]) : 0;
  }
}
