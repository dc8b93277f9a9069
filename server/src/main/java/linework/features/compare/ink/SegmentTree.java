package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.List;
import linework.base.threads.Cancellation;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.SegmentGroup.Capsule;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts of a segment that lie near no ink of its colour, by a search of the ink's {@link
 * SegmentGroup}s. It is for one thread.
 */
public final class SegmentTree {
  /**
   * The share of the tolerance by which a gap may come out too long. Without it, a line that
   * crosses a million others in one place would try each, in case it reaches a hair further.
   */
  private static final double SLIVER = 1.0 / 64;

  private final Ink ink;
  private final double tolerance;
  private final Budget budget;

  /** The index of the last segment that covered anything. */
  private int lastUseful;

  /**
   * The steps that its searches have taken. Once {@link #cells} would cost no more, they are made.
   */
  private long steps;

  private double stepsBeforeCells;
  private @Nullable InkedCells cells;

  /** The tolerance is a distance above 0. */
  public SegmentTree(Ink ink, double tolerance, Budget budget) {
    this.ink = ink;
    this.tolerance = tolerance;
    this.budget = budget;
    this.stepsBeforeCells = ink.segments().size();
  }

  Ink ink() {
    return ink;
  }

  Budget budget() {
    return budget;
  }

  public SegmentTree withTolerance(double other) {
    return new SegmentTree(ink, other, budget);
  }

  /** Drops some segments up to the first that leaves the tolerance of the ink. */
  List<Segment> dropCovered(List<Segment> segments) {
    int first = 0;
    while (first < segments.size() && uncovered(segments.get(first)).isEmpty()) {
      Cancellation.check();
      first++;
    }
    return segments.subList(first, segments.size());
  }

  NearestSearch nearestSearch() {
    return new NearestSearch(ink, tolerance, budget);
  }

  /** The parts of a segment that are further than the tolerance from all of the ink. */
  public List<Segment> uncovered(Segment segment) {
    if (steps > stepsBeforeCells) {
      considerCells();
    }
    if (cells == null) {
      return ink.isEmpty() ? List.of(segment) : new Cover(segment).partsLeft();
    }
    List<Segment> parts = new ArrayList<>();
    for (Segment doubtful : cells.doubtfulParts(segment)) {
      parts.addAll(new Cover(doubtful).partsLeft());
    }
    return parts;
  }

  private void considerCells() {
    InkedCells unfilled = new InkedCells(ink, tolerance, budget);
    stepsBeforeCells = unfilled.stepsToFill();
    if (steps > stepsBeforeCells) {
      stepsBeforeCells = Double.POSITIVE_INFINITY;
      unfilled.fill();
      cells = unfilled;
    }
  }

  /** The rest of a segment, beside its {@link #uncovered} parts. */
  List<Segment> covered(Segment segment) {
    List<Segment> parts = new ArrayList<>();
    Vector from = segment.start();
    for (Segment gap : uncovered(segment)) {
      parts.add(segment.between(from, gap.start()));
      from = gap.end();
    }
    parts.add(segment.between(from, segment.end()));
    return parts;
  }

  /** Narrows the gaps of one segment. */
  private final class Cover implements SegmentGroup.Search {
    private final Segment segment;
    private final double length;
    private final Gaps gaps = new Gaps();

    Cover(Segment segment) {
      this.segment = segment;
      this.length = segment.length();
    }

    List<Segment> partsLeft() {
      // The neighbours of the last match are tried first. That often saves the search, and building
      // the groups.
      List<Segment> drawn = ink.segments();
      int last = lastUseful;
      for (int i = Math.min(last + 1, drawn.size() - 1); i >= Math.max(0, last - 1); i--) {
        if (isDoneAfter(drawn.get(i), i)) {
          return List.of();
        }
      }
      ink.groups().search(segment, this, budget);
      return gaps.partsOf(segment);
    }

    @Override
    public boolean mayGainFrom(SegmentGroup group) {
      steps++;
      if (!group.mayBeNear(segment, tolerance)) {
        return false;
      }
      boolean isShort =
          length <= SegmentGroup.SHORT * tolerance || SegmentGroup.SHORT * length <= group.size();
      if (isShort && !group.isLongBeside(tolerance)) {
        return true;
      }
      Capsule around = group.capsule(budget);
      return !Double.isFinite(around.radius())
          || gaps.wouldNarrow(
              Interval.near(segment, around.axis(), tolerance + around.radius()),
              SLIVER * tolerance / length);
    }

    @Override
    public boolean isDoneAfter(Segment member, int index) {
      budget.spend(1);
      if (member.color() == segment.color()
          && member.mayBeNear(segment, tolerance)
          && gaps.cover(Interval.near(segment, member, tolerance))) {
        lastUseful = index;
      }
      return gaps.isEmpty();
    }
  }
}
