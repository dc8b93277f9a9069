package linework.features.compare.ink;

import java.util.concurrent.CancellationException;
import linework.drawing.scene.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * Where a drawing and its target differ. A piece of either is matched when it lies within the
 * tolerance of any ink of its colour in the other, and is no {@link FineDetail} or {@linkplain
 * OddMarks odd mark} that the other lacks. So order, direction, how a line is cut up and how often
 * it is drawn do not matter.
 *
 * @param missing the parts of the target that the drawing's {@link RightInk} lacks
 * @param extra the parts of the drawing that the target lacks: those beyond the tolerance in the
 *     order of drawing, and then the fine detail
 */
public record InkDifference(Ink target, Ink missing, Ink extra, Extent extent) {
  /** What is known of a difference. */
  public enum Extent {
    /** All of each drawing lies within the tolerance of the other. */
    ONLY_DETAIL,
    MEASURED,
    /** The steps ran out, so all the ink of both sides counts as unmatched. */
    AT_MOST
  }

  public static InkDifference none(Ink target) {
    return new InkDifference(target, Ink.NONE, Ink.NONE, Extent.MEASURED);
  }

  /**
   * Compares two drawings. An interrupt ends it with a {@link CancellationException}.
   *
   * @param budget for finding out whether they differ
   */
  public static InkDifference between(
      Ink drawing, Ink target, InkTolerance tolerance, Budget budget) {
    Ink wanted = target.withoutRepeats(tolerance.grain());
    Ink drawn = prepared(drawing, wanted, tolerance);
    OddMarks odd = oddMarksOfPairedInk(drawn, wanted, tolerance, budget);
    if (odd == null) {
      return new Survey(drawn, wanted, tolerance).difference();
    }
    return odd.isEmpty()
        ? none(wanted)
        : new InkDifference(
            wanted, new Ink(odd.missing()), new Ink(odd.extra()), Extent.ONLY_DETAIL);
  }

  /** Whether {@link #between} would find no difference. It stops at the first. */
  public static boolean matches(Ink drawing, Ink target, InkTolerance tolerance, Budget budget) {
    Ink wanted = target.withoutRepeats(tolerance.grain());
    Ink drawn = prepared(drawing, wanted, tolerance);
    OddMarks odd = oddMarksOfPairedInk(drawn, wanted, tolerance, budget);
    return odd != null && odd.isEmpty();
  }

  public boolean isEmpty() {
    return missing.isEmpty() && extra.isEmpty();
  }

  /** The missing and the extra ink, as shares of the target's. */
  public record Shares(double missing, double extra) {}

  /** Measures the missing and the extra ink. Of a target with no ink, any ink is 100% extra. */
  public Shares shares() {
    if (isEmpty() || target.isEmpty()) {
      return new Shares(0, isEmpty() ? 0 : 1);
    }
    // The meter depends on the target alone, so that more extra ink cannot measure less.
    InkMeter meter = InkMeter.suiting(target);
    double whole = meter.cells(target);
    return new Shares(
        Math.min(1, meter.cells(missing) / whole),
        Math.min(meter.cells(extra) / whole, Double.MAX_VALUE));
  }

  private static Ink prepared(Ink drawing, Ink target, InkTolerance tolerance) {
    Bounds box = target.bounds();
    return drawing
        .cutAt(box.grown(box.size() + 2 * tolerance.distance()))
        .withoutRepeats(tolerance.grain());
  }

  /** Null as soon as any ink lies beyond the tolerance, or is fine detail with no counterpart. */
  private static @Nullable OddMarks oddMarksOfPairedInk(
      Ink drawn, Ink wanted, InkTolerance tolerance, Budget budget) {
    budget.spend((long) drawn.segments().size() + wanted.segments().size());
    SegmentTree drawing = new SegmentTree(drawn, tolerance.distance(), budget);
    SegmentTree target = new SegmentTree(wanted, tolerance.distance(), budget);
    FineDetail ofDrawing = new FineDetail(drawing, target, tolerance);
    if (ofDrawing.strays()) {
      return null;
    }
    FineDetail ofTarget = new FineDetail(target, drawing, tolerance);
    return !ofTarget.strays() && ofDrawing.isPaired() && ofTarget.isPaired()
        ? OddMarks.between(ofTarget, ofDrawing, tolerance)
        : null;
  }
}
