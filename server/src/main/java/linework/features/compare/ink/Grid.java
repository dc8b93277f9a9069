package linework.features.compare.ink;

import linework.drawing.scene.Vector;

/**
 * Cubic cells, which are numbered from 0 along each axis.
 *
 * @param origin the least corner of the first cell
 * @param cell the length of a cell's side
 */
record Grid(Vector origin, double cell) {
  interface Visitor {
    /** The shares say where the segment enters and leaves the cell. */
    void visit(int x, int y, int z, double from, double to);
  }

  /** Goes from cell to cell along a segment inside the grid, as Amanatides and Woo do. */
  void walk(Segment segment, Visitor visitor) {
    Axis x = new Axis((segment.x1() - origin.x()) / cell, (segment.x2() - origin.x()) / cell);
    Axis y = new Axis((segment.y1() - origin.y()) / cell, (segment.y2() - origin.y()) / cell);
    Axis z = new Axis((segment.z1() - origin.z()) / cell, (segment.z2() - origin.z()) / cell);
    for (double from = 0; from < 1; ) {
      double to = Math.min(Math.min(x.leaves, y.leaves), Math.min(z.leaves, 1));
      // A line through a cell's very corner does not enter it.
      if (to > from) {
        visitor.visit(x.index, y.index, z.index, from, to);
      }
      x.advanceTo(to);
      y.advanceTo(to);
      z.advanceTo(to);
      from = to;
    }
  }

  /** A walk's progress along one axis. */
  private static final class Axis {
    private final int step;
    private final double sharePerCell;
    private int index;

    /** The share of the segment at which it leaves the cells of this index. */
    private double leaves;

    Axis(double start, double end) {
      index = (int) start;
      step = end > start ? 1 : -1;
      sharePerCell = 1 / Math.abs(end - start);
      leaves =
          (int) end == index ? 1 : (end > start ? index + 1 - start : start - index) * sharePerCell;
    }

    void advanceTo(double share) {
      if (leaves <= share) {
        index += step;
        leaves += sharePerCell;
      }
    }
  }
}
