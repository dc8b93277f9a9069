package linework.features.compare.ink;

import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a mark was only moved: then the other drawing has a mark nearby, its twin, with a
 * box of the same width, height and depth.
 */
final class Twins {
  /** Each end of a box may be rounded along each axis. */
  private static final double ROUNDINGS_OF_A_BOX = 3;

  private final SegmentTree other;
  private final double reach;
  private final double slack;

  /** The diagonals of the boxes around the other drawing's marks; null until they are needed. */
  private @Nullable Ink diagonals;

  /** The other drawing has some ink. */
  Twins(SegmentTree other, double tolerance, double rounding) {
    this.other = other;
    this.slack = ROUNDINGS_OF_A_BOX * rounding;
    this.reach = 2 * tolerance;
  }

  boolean hasTwinOf(Mark mark) {
    if (diagonals == null) {
      diagonals = new Ink(other.ink().marks().stream().map(Mark::diagonal).toList());
    }
    TwinSearch search = new TwinSearch(mark.diagonal());
    diagonals.groups().search(search.wanted, search, other.budget());
    return search.isFound;
  }

  private final class TwinSearch implements SegmentGroup.Search {
    private final Segment wanted;
    private boolean isFound;

    TwinSearch(Segment wanted) {
      this.wanted = wanted;
    }

    @Override
    public boolean mayGainFrom(SegmentGroup group) {
      return group.mayBeNear(wanted, reach);
    }

    @Override
    public boolean isDoneAfter(Segment diagonal, int index) {
      other.budget().spend(1);
      Vector move = diagonal.start().minus(wanted.start());
      isFound =
          move.length() <= reach && wanted.end().plus(move).minus(diagonal.end()).length() <= slack;
      return isFound;
    }
  }
}
