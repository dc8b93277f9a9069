package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.List;
import linework.base.threads.Cancellation;

/**
 * Collects the ink of a drawing that earns credit for covering its target. A mark that strays earns
 * none for crossing the target, or else a scribble would cover it all. It earns some only where it
 * lies right on the target for a stretch, as a line does that is too long.
 */
final class RightInk {
  /** A mark strays if more than this share of its length lies beyond the tolerance. */
  private static final double STRAY_SHARE = 0.2;

  /** The share of the tolerance within which a stretch lies right on the target. */
  private static final double CLOSE = 1.0 / 8;

  /** The length of the shortest such stretch, in tolerances. A crossing is shorter. */
  private static final double SHORTEST_STRETCH = 12;

  /**
   * The length, in tolerances, of the shortest segment that earns credit if all of it lies right on
   * the target.
   */
  private static final double SHORTEST_SEGMENT = 2;

  private final SegmentTree close;
  private final double tolerance;
  private final List<Segment> right = new ArrayList<>();
  private final List<Segment> grazing = new ArrayList<>();

  RightInk(SegmentTree target, InkTolerance tolerance) {
    this.close = target.withTolerance(CLOSE * tolerance.distance());
    this.tolerance = tolerance.distance();
  }

  /** Takes the next mark, with the length of its parts that lie within the tolerance. */
  void add(Mark mark, double nearLength) {
    if (nearLength >= (1 - STRAY_SHARE) * mark.length()) {
      right.addAll(mark.segments());
    } else if (nearLength >= SHORTEST_SEGMENT * tolerance) {
      grazing.addAll(mark.segments());
    }
  }

  /** Where the budget runs out, the remaining stray marks earn nothing. */
  Ink ink() {
    List<Segment> stretch = new ArrayList<>();
    try {
      for (Segment segment : grazing) {
        Cancellation.check();
        List<Segment> parts = close.covered(segment);
        if (parts.size() == 1 && segment.length() >= SHORTEST_SEGMENT * tolerance) {
          right.add(segment);
        }
        for (Segment part : parts) {
          if (!stretch.isEmpty() && !part.followsOn(stretch.get(stretch.size() - 1))) {
            keepIfLong(stretch);
          }
          stretch.add(part);
        }
      }
    } catch (Budget.Spent spent) {
      // The stretches that were found stay.
    }
    keepIfLong(stretch);
    return new Ink(right);
  }

  private void keepIfLong(List<Segment> stretch) {
    if (Mark.lengthOf(stretch) >= SHORTEST_STRETCH * tolerance) {
      right.addAll(stretch);
    }
    stretch.clear();
  }
}
