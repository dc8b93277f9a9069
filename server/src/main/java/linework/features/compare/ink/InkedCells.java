package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Vector;

/**
 * The cells that some ink passes through, in a grid so fine that all of a cell lies within the
 * tolerance of any ink in it. In dense ink, that covers nearly all of a segment with no search.
 */
final class InkedCells {
  private static final int MOST_CELLS = 10_000_000;
  private static final int NO_INK = -1;

  /** Walking through this many cells takes one step of the budget. */
  private static final int CELLS_IN_A_STEP = 8;

  /** Each part takes a search, so those that are closer than this many cells are joined. */
  private static final int CELLS_BETWEEN_PARTS = 16;

  private final Ink ink;
  private final Budget budget;
  private final Bounds box;
  private final Grid grid;

  /** The cells along each axis, with a spare one at each side for rounding. */
  private final Vector counts;

  /** For each cell, one of the colours in it. Empty until it is {@link #fill}ed. */
  private int[] colors = new int[0];

  InkedCells(Ink ink, double tolerance, Budget budget) {
    this.ink = ink;
    this.budget = budget;
    this.box = ink.bounds();
    double cell = tolerance / (box.minZ() == box.maxZ() ? 1.42 : 1.74);
    this.grid = new Grid(box.grown(cell).least(), cell);
    Vector size = box.most().minus(box.least()).times(1 / cell);
    this.counts =
        new Vector(Math.floor(size.x()) + 3, Math.floor(size.y()) + 3, Math.floor(size.z()) + 3);
  }

  /** The steps that {@link #fill} takes; infinite if the tolerance is too fine for a grid. */
  double stepsToFill() {
    double cells = counts.x() * counts.y() * counts.z();
    double crossings = ink.segments().size() + Mark.lengthOf(ink.segments()) / grid.cell();
    // Far from the origin, rounding may be coarser than a cell.
    boolean isPrecise = Math.ulp(box.union(Bounds.ORIGIN).size()) < grid.cell() / 1000;
    return cells <= MOST_CELLS && isPrecise
        ? (cells + crossings) / CELLS_IN_A_STEP
        : Double.POSITIVE_INFINITY;
  }

  void fill() {
    budget.spend((long) stepsToFill());
    colors = new int[(int) (counts.x() * counts.y() * counts.z())];
    Arrays.fill(colors, NO_INK);
    for (Segment segment : ink.segments()) {
      grid.walk(segment, (x, y, z, from, to) -> colors[indexOf(x, y, z)] = segment.color());
    }
  }

  /** The parts of a segment that may not be covered, since they cross cells without its colour. */
  List<Segment> doubtfulParts(Segment segment) {
    if (!segment.isInside(box)) {
      return List.of(segment);
    }
    double cells = segment.length() / grid.cell();
    budget.spend(1 + (long) (cells / CELLS_IN_A_STEP));
    List<Interval> bare = new ArrayList<>();
    grid.walk(
        segment,
        (x, y, z, from, to) -> {
          if (colors[indexOf(x, y, z)] != segment.color()) {
            int last = bare.size() - 1;
            boolean joins = last >= 0 && (from - bare.get(last).to()) * cells < CELLS_BETWEEN_PARTS;
            bare.add(new Interval(joins ? bare.remove(last).from() : from, to));
          }
        });
    return bare.isEmpty()
        ? List.of()
        : bare.stream().map(part -> segment.part(part.from(), part.to())).toList();
  }

  private int indexOf(int x, int y, int z) {
    return (z * (int) counts.y() + y) * (int) counts.x() + x;
  }
}
