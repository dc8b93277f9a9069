package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import linework.base.threads.Cancellation;
import linework.drawing.scene.Bounds;

/**
 * Where a drawing and its target differ. A piece of either is matched when it lies within the
 * tolerance of any ink of its colour in the other. So order, direction, how a line is cut up and
 * how often it is drawn do not matter.
 *
 * @param missing the parts of the target that the drawing lacks
 * @param extra the parts of the drawing that the target lacks, in the order of drawing
 */
public record InkDifference(Ink target, Ink missing, Ink extra) {
  /**
   * Segments whose ends are this share of the tolerance apart count as the same. That bounds the
   * work where a million long lines nearly lie on each other.
   */
  private static final double GRAIN = 1.0 / 32;

  /**
   * To bound memory, past this many uncovered parts each further segment's parts are merged into
   * one.
   */
  private static final int MOST_PARTS = 2_000_000;

  /**
   * Compares two drawings. An interrupt ends it with a {@link CancellationException}.
   *
   * @param tolerance a distance above 0
   */
  public static InkDifference between(Ink drawing, Ink target, double tolerance) {
    Ink wanted = target.withoutRepeats(GRAIN * tolerance);
    Ink drawn = prepared(drawing, wanted, tolerance);
    return new InkDifference(
        wanted,
        uncovered(wanted, drawn, tolerance, Integer.MAX_VALUE),
        uncovered(drawn, wanted, tolerance, Integer.MAX_VALUE));
  }

  /** Whether {@link #between} would find no difference. It stops at the first. */
  public static boolean matches(Ink drawing, Ink target, double tolerance) {
    Ink wanted = target.withoutRepeats(GRAIN * tolerance);
    Ink drawn = prepared(drawing, wanted, tolerance);
    return uncovered(drawn, wanted, tolerance, 1).isEmpty()
        && uncovered(wanted, drawn, tolerance, 1).isEmpty();
  }

  public boolean isEmpty() {
    return missing.isEmpty() && extra.isEmpty();
  }

  /** The missing and the extra ink, as shares of the target's. */
  public record Shares(double missing, double extra) {}

  /** Measures the missing and the extra ink. The target must have some ink. */
  public Shares shares() {
    if (isEmpty()) {
      return new Shares(0, 0);
    }
    InkMeter meter = InkMeter.suiting(target);
    double whole = meter.cells(target);
    InkMeter coarser = new InkMeter(Math.max(meter.cell(), InkMeter.suiting(extra).cell()));
    double extraShare =
        extra.isEmpty() ? 0 : coarser.cells(extra) / whole * (coarser.cell() / meter.cell());
    return new Shares(
        Math.min(1, meter.cells(missing) / whole), Math.min(extraShare, Double.MAX_VALUE));
  }

  private static Ink prepared(Ink drawing, Ink target, double tolerance) {
    Bounds box = target.bounds();
    return drawing.cutAt(box.grown(box.size() + 2 * tolerance)).withoutRepeats(GRAIN * tolerance);
  }

  private static Ink uncovered(Ink ink, Ink other, double tolerance, int enough) {
    SegmentTree tree = new SegmentTree(other, tolerance);
    List<Segment> found = new ArrayList<>();
    for (Segment segment : ink.segments()) {
      Cancellation.check();
      List<Segment> parts = tree.uncovered(segment);
      if (parts.size() > 1 && found.size() > MOST_PARTS) {
        found.add(segment.between(parts.get(0).start(), parts.get(parts.size() - 1).end()));
      } else {
        found.addAll(parts);
      }
      if (found.size() >= enough) {
        break;
      }
    }
    return new Ink(found);
  }
}
