package linework.features.compare.ink;

import java.util.List;
import java.util.function.Supplier;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/** The boxes around some marks, in which a mark's twin is found: one nearby, and of its size. */
final class Boxes {
  private final Supplier<List<Mark>> marks;
  private final double reach;
  private final Budget budget;

  /** Null until they are needed. */
  private @Nullable Ink diagonals;

  /** The reach is how far a twin's box may have moved. */
  Boxes(Supplier<List<Mark>> marks, double reach, Budget budget) {
    this.marks = marks;
    this.reach = reach;
    this.budget = budget;
  }

  /** The slack is the distance by which a twin's diagonal may differ from the given one. */
  boolean haveTwinOf(Segment diagonal, double slack) {
    if (diagonals == null) {
      diagonals = new Ink(marks.get().stream().map(Mark::diagonal).toList());
    }
    TwinSearch search = new TwinSearch(diagonal, slack);
    if (!diagonals.isEmpty()) {
      diagonals.groups().search(diagonal, search, budget);
    }
    return search.isFound;
  }

  private final class TwinSearch implements SegmentGroup.Search {
    private final Segment wanted;
    private final double slack;
    private boolean isFound;

    TwinSearch(Segment wanted, double slack) {
      this.wanted = wanted;
      this.slack = slack;
    }

    @Override
    public boolean mayGainFrom(SegmentGroup group) {
      return group.mayBeNear(wanted, reach);
    }

    @Override
    public boolean isDoneAfter(Segment diagonal, int index) {
      budget.spend(1);
      Vector move = diagonal.start().minus(wanted.start());
      isFound =
          move.length() <= reach && wanted.end().plus(move).minus(diagonal.end()).length() <= slack;
      return isFound;
    }
  }
}
