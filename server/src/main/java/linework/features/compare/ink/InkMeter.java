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
    Grid grid =
        new Grid(new Vector(corner(area.minX()), corner(area.minY()), corner(area.minZ())), cell);
    Map<Long, Bounds.Builder> boxes = new HashMap<>();
    double walked = 0;
    double sum = 0;
    for (Segment segment : ink.segments()) {
      double length = segment.length() / cell;
      if (segment.isInside(area) && walked <= 2 * MOST_CROSSINGS) {
        grid.walk(
            segment,
            (x, y, z, from, to) -> {
              long key = (x * 4_099L + y) * 4_099 + z;
              segment
                  .part(from, to)
                  .addTo(boxes.computeIfAbsent(key, unused -> new Bounds.Builder()));
            });
        walked += length;
      } else {
        sum += length > 0 ? length : 1;
      }
    }
    for (Bounds.Builder inCell : boxes.values()) {
      double diagonal = inCell.build().diagonal() / cell;
      sum += diagonal > 0 ? diagonal : 1;
    }
    return sum;
  }

  private double corner(double least) {
    return (Math.floor(least / cell) - 1 - OFFSET) * cell;
  }
}
