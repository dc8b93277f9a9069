package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import linework.base.threads.Cancellation;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Finds the single marks that one drawing lacks or misplaces, although they lie within the
 * tolerance of its other ink: a tick on a ruler, the radius of an eye, a gap in a line.
 *
 * <p>The tolerance is there for other ways of drawing, and those leave two kinds of offset. A
 * polygon lies beside its circle by little for its size. Rounded numbers add up, so their offsets
 * come in all sizes up to the largest. A mark is odd if its offset is of neither kind.
 *
 * @param missing the parts of the target's odd marks that the drawing lacks
 */
record OddMarks(List<Segment> missing, List<Segment> extra) {
  private static final OddMarks NONE = new OddMarks(List.of(), List.of());

  /** An offset up to this share of a mark's size leaves it the same mark. */
  private static final double SLIGHT = 1.0 / 8;

  /** An offset stands out if it is this many times as large as rounding, and as any smaller one. */
  private static final double STANDS_OUT = 2.2;

  /** An offset up to this share of the tolerance is too small to see. */
  private static final double UNSEEN = 0.25;

  /**
   * Marks are taken in a shuffled order. Once this many parts are out of place, those marks stand
   * for all, and the search goes on only if some of them are odd.
   */
  private static final int PARTS_OF_A_SAMPLE = 10_000;

  private static final int MOST_PARTS = 500_000;

  /**
   * The search is also given up if segments take more steps than these to cover. They are then
   * covered by many others that cross them, as in a black patch, and not by a counterpart.
   */
  private static final int STEPS_FOR_A_SEGMENT = 60;

  private static final int STEPS_TO_GROUP_A_SEGMENT = 8;
  private static final int SPARE_STEPS = 4_000_000;

  private static final int PROBES_ALONG_A_PART = 4;

  /**
   * How far a mark lies from the other drawing.
   *
   * @param parts those that lie further from it than rounding explains
   * @param harmless whether the mark is the same mark even so
   */
  private record Offset(double distance, List<Segment> parts, boolean harmless, boolean isExtra) {}

  /** Takes the detail of the target against the drawing, and of the drawing against the target. */
  static OddMarks between(FineDetail target, FineDetail drawing, InkTolerance tolerance) {
    double rounding = Math.max(tolerance.rounding(), tolerance.distance() * UNSEEN / STANDS_OUT);
    List<Offset> offsets = new ArrayList<>();
    if (!addOffsets(target, false, rounding, tolerance, offsets)
        || !addOffsets(drawing, true, rounding, tolerance, offsets)) {
      return NONE;
    }
    return among(offsets, rounding);
  }

  private static OddMarks among(List<Offset> offsets, double rounding) {
    offsets.sort(
        Comparator.comparing((Offset offset) -> !offset.harmless)
            .thenComparingDouble(Offset::distance));
    OddMarks odd = new OddMarks(new ArrayList<>(), new ArrayList<>());
    double explained = rounding;
    for (Offset offset : offsets) {
      if (offset.harmless || offset.distance <= STANDS_OUT * explained) {
        explained = Math.max(explained, offset.distance);
      } else {
        (offset.isExtra ? odd.extra : odd.missing).addAll(offset.parts);
      }
    }
    odd.missing.sort(Comparator.comparingInt(Segment::stroke));
    odd.extra.sort(Comparator.comparingInt(Segment::stroke));
    return odd;
  }

  boolean isEmpty() {
    return missing.isEmpty() && extra.isEmpty();
  }

  /** Adds the offsets of one side's marks. False if the search had to be given up. */
  private static boolean addOffsets(
      FineDetail side, boolean isExtra, double rounding, InkTolerance tolerance, List<Offset> all) {
    if (side.isRounded()) {
      return true;
    }
    SegmentTree close = side.other().withTolerance(rounding);
    NearestSearch other = side.other().nearestSearch();
    Budget budget = close.budget();
    int count = 0;
    long toGroup = (long) STEPS_TO_GROUP_A_SEGMENT * close.ink().segments().size();
    long leastLeft = budget.left() - SPARE_STEPS - toGroup;
    int mostParts = PARTS_OF_A_SAMPLE;
    List<Mark> marks = Mark.allOf(side.own().ink());
    Collections.shuffle(marks, new Random(0));
    for (Mark mark : marks) {
      if (count > mostParts) {
        if (mostParts == MOST_PARTS || among(all, rounding).isEmpty()) {
          break;
        }
        mostParts = MOST_PARTS;
      }
      List<Segment> parts = new ArrayList<>();
      for (Segment segment : mark.segments()) {
        Cancellation.check();
        parts.addAll(close.uncovered(segment));
        leastLeft -= STEPS_FOR_A_SEGMENT;
        if (parts.size() > PARTS_OF_A_SAMPLE || budget.left() < leastLeft) {
          return false;
        }
      }
      count += parts.size();
      leastLeft -= (long) STEPS_FOR_A_SEGMENT * PROBES_ALONG_A_PART * parts.size();
      Segment gap = widestGap(parts, other, tolerance.distance());
      if (gap != null) {
        boolean isHole =
            !isAtAnEnd(gap.start(), mark, tolerance) && side.isUnpaired(gap.start(), gap.color());
        boolean harmless = gap.length() <= SLIGHT * mark.size() && !isHole;
        all.add(new Offset(gap.length(), parts, harmless, isExtra));
      }
    }
    return true;
  }

  /**
   * The longest way from a point of some parts to the other ink. Null if there are no parts, or if
   * one leaves the tolerance, which is no small difference.
   */
  private static @Nullable Segment widestGap(
      List<Segment> parts, NearestSearch other, double tolerance) {
    Segment widest = null;
    for (Segment part : parts) {
      for (int step = 0; step <= PROBES_ALONG_A_PART; step++) {
        Vector point = part.at((double) step / PROBES_ALONG_A_PART);
        Vector near = other.find(point, part.color(), tolerance, 0);
        if (near == null) {
          return null;
        }
        Segment gap = part.between(point, near);
        widest = widest == null || gap.length() > widest.length() ? gap : widest;
      }
    }
    return widest;
  }

  /** A rounded length moves the end of a line. A ring has no end. */
  private static boolean isAtAnEnd(Vector point, Mark mark, InkTolerance tolerance) {
    double nearest = Math.min(point.minus(mark.start()).length(), point.minus(mark.end()).length());
    return nearest <= 2 * tolerance.distance()
        && mark.end().minus(mark.start()).length() > tolerance.rounding();
  }
}
