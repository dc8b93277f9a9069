package linework.drawing.export.plot;

import linework.base.collections.IntList;

/**
 * One pen's ink as edges between nodes. Edge {@code e} has the half-edges {@code 2e} and {@code 2e
 * + 1}, which leave its two ends, so {@code half ^ 1} is the way back. The curves come before the
 * lines. A node with no edge is a dot.
 *
 * @param ends the node that each half-edge leaves
 * @param controlOfEnd for each half-edge of a curve, which of the controls it heads for
 */
record InkGraph(Nodes nodes, IntList ends, Nodes controls, IntList controlOfEnd) {
  int from(int half) {
    return ends.get(half);
  }

  int to(int half) {
    return ends.get(half ^ 1);
  }

  int firstLine() {
    return controlOfEnd.size();
  }

  boolean isCurve(int half) {
    return half < firstLine();
  }

  /** With {@link #aheadY}, the point that a half-edge sets out toward. */
  double aheadX(int half) {
    return isCurve(half) ? controls.x(controlOfEnd.get(half)) : nodes.x(to(half));
  }

  double aheadY(int half) {
    return isCurve(half) ? controls.y(controlOfEnd.get(half)) : nodes.y(to(half));
  }
}
