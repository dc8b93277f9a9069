package linework.features.compare.ink;

import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import linework.features.compare.ink.MarkOffsets.Offset;

/**
 * Finds the single marks that one drawing lacks or misplaces, although they lie within the
 * tolerance of its other ink: a tick on a ruler, the radius of an eye, a gap in a line.
 *
 * <p>A mark is odd if the {@link Drift} of all the marks does not explain its offset.
 *
 * @param missing the parts of the target's odd marks that the drawing lacks
 */
record OddMarks(List<Segment> missing, List<Segment> extra) {
  private static final int STEPS_OF_A_SAMPLE = 4_000_000;

  /**
   * If the sample has odd marks, the search goes on: for more, and for offsets that explain them.
   */
  private static final int STEPS_AFTER_A_FIND = 40_000_000;

  /**
   * Enough to find a segment's counterpart, so the sample of a large drawing is all of it. Only
   * misplaced parts take more, and segments that many others cross, as in a black patch.
   */
  private static final int STEPS_FOR_A_SEGMENT = 60;

  private static final int STEPS_TO_GROUP_A_SEGMENT = 8;

  /** Takes the detail of the target against the drawing, and of the drawing against the target. */
  static OddMarks between(FineDetail target, FineDetail drawing, InkTolerance tolerance) {
    long segments =
        Math.max(target.own().ink().segments().size(), drawing.own().ink().segments().size());
    long steps = STEPS_OF_A_SAMPLE + STEPS_TO_GROUP_A_SEGMENT * segments;
    return search(target, drawing, tolerance, steps, STEPS_FOR_A_SEGMENT);
  }

  /** As {@link #between}, but the sample does not grow with the drawings. */
  static OddMarks inASample(FineDetail target, FineDetail drawing, InkTolerance tolerance) {
    return search(target, drawing, tolerance, STEPS_OF_A_SAMPLE, 0);
  }

  boolean isEmpty() {
    return missing.isEmpty() && extra.isEmpty();
  }

  private static OddMarks search(
      FineDetail target,
      FineDetail drawing,
      InkTolerance tolerance,
      long firstSteps,
      int stepsForASegment) {
    double rounding = Drift.roundingOf(tolerance);
    MarkOffsets ofTarget = new MarkOffsets(target, tolerance, rounding, stepsForASegment);
    MarkOffsets ofDrawing = new MarkOffsets(drawing, tolerance, rounding, stepsForASegment);
    LongFunction<OddMarks> after =
        steps -> among(ofTarget.measure(steps), ofDrawing.measure(steps), rounding);
    OddMarks sample = after.apply(firstSteps);
    return sample.isEmpty() ? sample : after.apply(STEPS_AFTER_A_FIND);
  }

  private static OddMarks among(List<Offset> ofTarget, List<Offset> ofDrawing, double rounding) {
    Drift drift = Drift.of(Stream.concat(ofTarget.stream(), ofDrawing.stream()).toList(), rounding);
    return new OddMarks(partsBeyond(drift, ofTarget), partsBeyond(drift, ofDrawing));
  }

  private static List<Segment> partsBeyond(Drift drift, List<Offset> offsets) {
    return offsets.stream()
        .filter(offset -> !drift.explains(offset))
        .flatMap(offset -> offset.parts().stream())
        .sorted(Comparator.comparingInt(Segment::stroke))
        .toList();
  }
}
