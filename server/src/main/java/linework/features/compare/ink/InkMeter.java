package linework.features.compare.ink;

import java.util.HashMap;
import java.util.Map;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Vector;

/**
 * Measures how much ink there is to see, so that a line counts once however often it is drawn. In
 * each cell of a fine grid, that is the diagonal of the box around the ink there: exact for a
 * straight line, and never more than a full cell for a scribble.
 *
 * @param cell the length of a cell's side
 * @param area the box that the grid fills
 */
record InkMeter(double cell, Bounds area) {
  private static final int CELLS_ACROSS = 500;

  /** The grid is made coarser where the ink that it suits would cross more cells than this. */
  private static final int MOST_CROSSINGS = 400_000;

  /**
   * Keeps the cells' sides off round coordinates, where rounding would put a line on both sides.
   */
  private static final double OFFSET = 0.381966;

  /** A meter that is fine enough for this ink, and for any part of it. */
  static InkMeter suiting(Ink ink) {
    double cell = 0;
    for (Segment segment : ink.segments()) {
      cell += segment.length() / MOST_CROSSINGS;
    }
    Bounds box = ink.bounds();
    cell = Math.max(cell, box.diagonal() / CELLS_ACROSS);
    return new InkMeter(cell > 0 ? cell : 1, box.grown(cell > 0 ? 2 * box.size() : 1));
  }

  /**
   * The length of some ink, in cells. A dot counts as one. Ink outside the grid, and what follows
   * once the grid has taken twice the crossings that it was made for, counts each time it is drawn.
   */
  double cells(Ink ink) {
    Vector origin = new Vector(corner(area.minX()), corner(area.minY()), corner(area.minZ()));
    Map<Long, Bounds> boxes = new HashMap<>();
    double walked = 0;
    double sum = 0;
    for (Segment segment : ink.segments()) {
      double length = segment.length() / cell;
      boolean isInside = area.union(Bounds.between(segment.start(), segment.end())).equals(area);
      if (isInside && walked <= 2 * MOST_CROSSINGS) {
        walk(inCells(segment.start()).minus(origin), inCells(segment.end()).minus(origin), boxes);
        walked += length;
      } else {
        sum += length > 0 ? length : 1;
      }
    }
    for (Bounds inCell : boxes.values()) {
      double diagonal = inCell.diagonal();
      sum += diagonal > 0 ? diagonal : 1;
    }
    return sum;
  }

  private double corner(double least) {
    return Math.floor(least / cell) - 1 - OFFSET;
  }

  private Vector inCells(Vector point) {
    return new Vector(point.x() / cell, point.y() / cell, point.z() / cell);
  }

  /** Goes from cell to cell along a line, as Amanatides and Woo do. */
  private static void walk(Vector start, Vector end, Map<Long, Bounds> boxes) {
    Vector step = end.minus(start);
    long[] at = {(long) start.x(), (long) start.y(), (long) start.z()};
    Vector entry = start;
    while (true) {
      double leaves = 1;
      int through = -1;
      for (int axis = 0; axis < 3; axis++) {
        double speed = step.along(axis);
        double share = ((double) at[axis] + (speed > 0 ? 1 : 0) - start.along(axis)) / speed;
        if (speed != 0 && share < leaves) {
          leaves = share;
          through = axis;
        }
      }
      Vector exit = start.plus(step.times(leaves));
      // A line through a cell's very corner leaves no dot in it.
      if (!exit.equals(entry) || start.equals(end)) {
        long key = (at[0] * 4_099 + at[1]) * 4_099 + at[2];
        boxes.merge(key, Bounds.between(entry, exit), Bounds::union);
      }
      if (through < 0) {
        return;
      }
      at[through] += step.along(through) > 0 ? 1 : -1;
      entry = exit;
    }
  }
}
