package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.List;
import linework.base.threads.Cancellation;
import linework.features.compare.ink.InkDifference.Extent;

/** Finds all the parts in which two drawings differ, as far as its steps go. */
final class Survey {
  /** Each of its searches gets these steps. */
  private static final long STEPS_TO_MEASURE = 8_000_000;

  private static final int STEPS_FOR_A_SEGMENT = 50;

  /**
   * To bound memory, past this many uncovered parts each further segment's parts are merged into
   * one.
   */
  private static final int MOST_PARTS = 2_000_000;

  private final Budget budget = new Budget(0);
  private final SegmentTree drawing;
  private final SegmentTree target;
  private final InkTolerance tolerance;
  private final List<Segment> missing = new ArrayList<>();
  private final List<Segment> extra = new ArrayList<>();

  Survey(Ink drawn, Ink wanted, InkTolerance tolerance) {
    this.drawing = new SegmentTree(drawn, tolerance.distance(), budget);
    this.target = new SegmentTree(wanted, tolerance.distance(), budget);
    this.tolerance = tolerance;
  }

  InkDifference difference() {
    try {
      Extent extent = search();
      return new InkDifference(target.ink(), new Ink(missing), new Ink(extra), extent);
    } catch (Budget.Spent spent) {
      return new InkDifference(target.ink(), target.ink(), drawing.ink(), Extent.AT_MOST);
    }
  }

  private Extent search() {
    RightInk right = new RightInk(target, tolerance);
    renewBudget();
    for (Mark mark : drawing.ink().marks()) {
      right.add(mark, addUncovered(mark.segments(), target, extra));
    }
    renewBudget();
    SegmentTree credited =
        extra.isEmpty() ? drawing : new SegmentTree(right.ink(), tolerance.distance(), budget);
    renewBudget();
    addUncovered(target.ink().segments(), credited, missing);
    Extent extent = extra.isEmpty() && missing.isEmpty() ? Extent.ONLY_DETAIL : Extent.MEASURED;

    renewBudget();
    FineDetail ofDrawing = new FineDetail(credited, target, tolerance);
    extra.addAll(ofDrawing.unpaired());
    renewBudget();
    FineDetail ofTarget = new FineDetail(target, credited, tolerance);
    missing.addAll(ofTarget.unpaired());

    // The search for odd marks has limits of its own.
    budget.reset(Long.MAX_VALUE);
    OddMarks odd = OddMarks.inASample(ofTarget, ofDrawing, tolerance);
    missing.addAll(odd.missing());
    extra.addAll(odd.extra());
    return extent;
  }

  /** Two large drawings need more steps, but a scribble over a small one gets no more. */
  private void renewBudget() {
    int shared = Math.min(drawing.ink().segments().size(), target.ink().segments().size());
    budget.reset(STEPS_TO_MEASURE + (long) STEPS_FOR_A_SEGMENT * shared);
  }

  /**
   * Adds the parts of some segments that lie beyond the tolerance, and gives the length of the
   * rest.
   */
  private static double addUncovered(List<Segment> own, SegmentTree other, List<Segment> found) {
    double length = 0;
    for (Segment segment : own) {
      Cancellation.check();
      List<Segment> parts = other.uncovered(segment);
      length += segment.length() - Mark.lengthOf(parts);
      if (parts.size() > 1 && found.size() > MOST_PARTS) {
        found.add(segment.between(parts.get(0).start(), parts.get(parts.size() - 1).end()));
      } else {
        found.addAll(parts);
      }
    }
    return length;
  }
}
