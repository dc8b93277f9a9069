package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import linework.base.threads.Cancellation;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/** Measures how far the marks of one drawing lie from the other drawing, as far as its steps go. */
final class MarkOffsets {
  /** An offset up to this share of a mark's size leaves it the same mark. */
  private static final double SLIGHT_SHARE = 1.0 / 8;

  /** Each end of a box may be rounded along each axis. */
  private static final double ROUNDINGS_OF_A_BOX = 3;

  /** An octagon's box can be smaller than its circle's by this share. */
  private static final double SHARE_CUT_BY_A_POLYGON = 0.08;

  /** A ring that grows by some offset lengthens its box's diagonal by under this many offsets. */
  private static final double OFFSETS_OF_A_BOX = 4;

  private static final int PROBES_ALONG_A_PART = 4;

  /**
   * How far a mark lies from the other drawing.
   *
   * @param parts the mark's parts that lie further off than rounding explains
   */
  record Offset(double distance, List<Segment> parts, Kind kind) {}

  /** What an offset does to its mark. */
  enum Kind {
    /** The offset is small for the mark's size, and is no hole in it. */
    SLIGHT,
    /** The mark has a {@linkplain Boxes twin}. */
    MOVED,
    /** The mark is part of a {@linkplain Rings ring} that is larger or smaller in the other ink. */
    RESIZED,
    RESHAPED
  }

  private final FineDetail side;
  private final InkTolerance tolerance;
  private final SegmentTree close;
  private final NearestSearch nearest;
  private final Boxes otherMarks;
  private final Boxes otherRings;
  private final Boxes otherLooseMarks;

  /** The distance by which rounding may change the diagonal of a box. */
  private final double slack;

  private final Iterator<Mark> marks;
  private final int stepsForASegment;
  private final List<Offset> found = new ArrayList<>();

  /** The search pauses when the trees' budget falls below this. */
  private long leastLeft;

  /**
   * Measures nothing yet.
   *
   * @param rounding the distance up to which a mark has no offset
   * @param stepsForASegment the steps that each measured segment adds to those of {@link #measure}
   */
  MarkOffsets(FineDetail side, InkTolerance tolerance, double rounding, int stepsForASegment) {
    this.side = side;
    this.tolerance = tolerance;
    this.close = side.other().withTolerance(rounding);
    this.nearest = side.other().nearestSearch();
    Ink other = side.other().ink();
    double reach = 2 * tolerance.distance();
    this.otherMarks = new Boxes(other::marks, reach, close.budget());
    this.otherRings = new Boxes(() -> other.rings().all(), reach, close.budget());
    this.otherLooseMarks = new Boxes(() -> other.rings().looseMarks(), reach, close.budget());
    this.slack = ROUNDINGS_OF_A_BOX * rounding;
    this.marks = inOrderOfSearch(side.isRounded() ? Ink.NONE : side.own().ink());
    this.stepsForASegment = stepsForASegment;
  }

  /**
   * Measures the next marks until it has taken these steps, which may cut the last mark short.
   * Returns all the offsets found so far.
   */
  List<Offset> measure(long steps) {
    leastLeft = close.budget().left() - steps;
    while (marks.hasNext() && hasSteps()) {
      addOffset(marks.next());
    }
    return found;
  }

  /**
   * Small marks come first, since they take few steps and any offset may change them. Both kinds
   * are shuffled, so that the first marks are an even sample.
   */
  private Iterator<Mark> inOrderOfSearch(Ink ink) {
    List<Mark> small = new ArrayList<>();
    List<Mark> large = new ArrayList<>();
    for (Mark mark : ink.marks()) {
      (SLIGHT_SHARE * mark.size() < tolerance.distance() ? small : large).add(mark);
    }
    Collections.shuffle(small, new Random(0));
    Collections.shuffle(large, new Random(0));
    small.addAll(large);
    return small.iterator();
  }

  private boolean hasSteps() {
    return close.budget().left() >= leastLeft;
  }

  /** A mark that leaves the tolerance gets no offset, since that is no small difference. */
  private void addOffset(Mark mark) {
    List<Segment> parts = new ArrayList<>();
    Segment widest = null;
    for (int i = 0; i < mark.segments().size() && hasSteps(); i++) {
      Cancellation.check();
      leastLeft -= stepsForASegment;
      for (Segment part : close.uncovered(mark.segments().get(i))) {
        Segment gap = widestGap(part);
        if (gap == null) {
          return;
        }
        parts.add(part);
        widest = longer(widest, gap);
      }
    }
    if (widest != null) {
      found.add(new Offset(widest.length(), parts, kindOf(mark, widest)));
    }
  }

  private Kind kindOf(Mark mark, Segment gap) {
    Segment ring = side.own().ink().rings().diagonalAround(mark);
    if (ring != null && isResized(ring, gap.length())) {
      return Kind.RESIZED;
    }
    boolean isHole = !isAtAnEnd(gap.start(), mark) && side.isUnpaired(gap.start(), gap.color());
    if (gap.length() <= SLIGHT_SHARE * mark.size() && !isHole) {
      return Kind.SLIGHT;
    }
    return otherMarks.haveTwinOf(mark.diagonal(), slack) ? Kind.MOVED : Kind.RESHAPED;
  }

  /** Whether the other ink has nothing of a ring's size, but a ring that explains its offset. */
  private boolean isResized(Segment diagonal, double offset) {
    double sameSize = slack + SHARE_CUT_BY_A_POLYGON * diagonal.length();
    return !otherRings.haveTwinOf(diagonal, sameSize)
        && !otherLooseMarks.haveTwinOf(diagonal, sameSize)
        && otherRings.haveTwinOf(diagonal, OFFSETS_OF_A_BOX * offset);
  }

  /** The longest way from a point of a part to the other ink. Null past the tolerance. */
  private @Nullable Segment widestGap(Segment part) {
    Segment widest = null;
    for (int step = 0; step <= PROBES_ALONG_A_PART; step++) {
      Vector point = part.at((double) step / PROBES_ALONG_A_PART);
      Vector near = nearest.find(point, part.color(), tolerance.distance(), 0);
      if (near == null) {
        return null;
      }
      widest = longer(widest, part.between(point, near));
    }
    return widest;
  }

  private static Segment longer(@Nullable Segment first, Segment second) {
    return first == null || second.length() > first.length() ? second : first;
  }

  /** A rounded length moves the end of a line. A ring has no end. */
  private boolean isAtAnEnd(Vector point, Mark mark) {
    double toEnd = Math.min(point.minus(mark.start()).length(), point.minus(mark.end()).length());
    return toEnd <= 2 * tolerance.distance()
        && mark.end().minus(mark.start()).length() > tolerance.rounding();
  }
}
