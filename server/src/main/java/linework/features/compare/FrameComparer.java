package linework.features.compare;

import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import linework.base.source.Span;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage.Medium;
import linework.drawing.scene.Vector;
import linework.features.compare.Grade.Result;
import linework.features.compare.hint.DrawingHint;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.Segment;

/**
 * Compares single frames of a drawing with single frames of its target.
 *
 * @param lineOf gives the line, from 0, of an offset in the drawing's source
 */
record FrameComparer(Scene drawing, Scene target, GradingRules rules, IntUnaryOperator lineOf) {
  /** The share of the tolerance by which the segments that stand for a curve may stray from it. */
  private static final double FLATNESS = 0.1;

  private record Inks(Ink drawn, Ink wanted, double tolerance) {
    InkDifference difference() {
      return InkDifference.between(drawn, wanted, tolerance);
    }
  }

  static Ink inkOf(Scene scene, Frame frame, GradingRules rules) {
    return Ink.of(scene, frame, FLATNESS * toleranceFor(scene, frame, rules));
  }

  boolean alike(Frame drawn, Frame wanted) {
    Inks inks = inksOf(drawn, wanted);
    return InkDifference.matches(inks.drawn, inks.wanted, inks.tolerance);
  }

  Grade grade(Frame drawn, Frame wanted) {
    Inks inks = inksOf(drawn, wanted);
    InkDifference difference = inks.difference();
    if (difference.isEmpty()) {
      return new Grade(Result.MATCH, 0, 0, "", null, difference, List.of());
    }
    DrawingHint hint =
        DrawingHint.of(
            inks.drawn,
            difference,
            inks.tolerance,
            inSpace(drawing) || inSpace(target),
            segment -> lineOf.applyAsInt(placeOf(segment).start()) + 1);
    return differing(difference, hint);
  }

  /** For frames that differ for a reason that the caller will give. */
  Grade gradeUnexplained(Frame drawn, Frame wanted) {
    return differing(inksOf(drawn, wanted).difference(), new DrawingHint("", null));
  }

  private Grade differing(InkDifference difference, DrawingHint hint) {
    InkDifference.Shares shares = difference.shares();
    return new Grade(
        Result.DIFFERS,
        shares.missing(),
        shares.extra(),
        hint.sentence(),
        hint.culprit() == null ? null : placeOf(hint.culprit()),
        difference,
        List.of());
  }

  private Inks inksOf(Frame drawnFrame, Frame wantedFrame) {
    double tolerance = toleranceFor(target, wantedFrame, rules);
    Ink drawn = Ink.of(drawing, drawnFrame, FLATNESS * tolerance);
    Ink wanted = Ink.of(target, wantedFrame, FLATNESS * tolerance);
    if (drawing.stage().singlePrecision()) {
      // A trace has only the digits that a 32-bit float needs, which read as another double.
      wanted = wanted.moved(FrameComparer::asFloats);
    }
    return inSpace(drawing) == inSpace(target)
        ? new Inks(drawn, wanted, tolerance)
        : new Inks(drawn.inBlack(), wanted.inBlack(), tolerance);
  }

  private static double toleranceFor(Scene scene, Frame frame, GradingRules rules) {
    double diagonal = scene.bounds(frame.from(), frame.to()).diagonal();
    // A dot has no size, and a share of infinity is no use.
    double size = diagonal > 0 ? Math.min(diagonal, Ink.FARTHEST) : 1;
    double percent =
        Objects.requireNonNullElse(rules.tolerancePercent(), GradingRules.DEFAULT_TOLERANCE);
    // Even with no tolerance, rounding must not part a line from itself.
    return size * Math.max(percent / 100, 1e-9);
  }

  private static boolean inSpace(Scene scene) {
    return scene.stage().medium() == Medium.SPACE;
  }

  private Span placeOf(Segment segment) {
    return Span.ofPlace(drawing.place(segment.stroke()));
  }

  private static Vector asFloats(Vector point) {
    Vector rounded = new Vector((float) point.x(), (float) point.y(), (float) point.z());
    return Double.isFinite(rounded.length()) && !rounded.equals(point) ? rounded : point;
  }
}
