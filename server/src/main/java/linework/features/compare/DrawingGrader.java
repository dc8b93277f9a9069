package linework.features.compare;

import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Medium;
import linework.drawing.scene.Vector;
import linework.features.compare.Grade.Result;
import linework.features.compare.hint.DrawingHint;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.Segment;
import linework.run.Run;

/** Grades drawings by their ink. Like an export, it takes the still of the last picture. */
public final class DrawingGrader implements Grader {
  /** The share of the tolerance by which the segments that stand for a curve may stray from it. */
  private static final double FLATNESS = 0.1;

  private final Ink target;
  private final boolean spatial;
  private final double tolerance;
  private final GradingRules rules;

  DrawingGrader(Scene scene, GradingRules rules) {
    Frame still = stillOf(scene);
    Bounds box = scene.bounds(still.from(), still.to());
    // A dot has no size, and a share of infinity is no use.
    double size = box.diagonal() > 0 ? Math.min(box.diagonal(), Ink.FARTHEST) : 1;
    double percent =
        Objects.requireNonNullElse(rules.tolerancePercent(), GradingRules.DEFAULT_TOLERANCE);
    // Even with no tolerance, rounding must not part a line from itself.
    this.tolerance = size * Math.max(percent / 100, 1e-9);
    this.target = Ink.of(scene, still, FLATNESS * tolerance);
    this.spatial = scene.stage().medium() == Medium.SPACE;
    this.rules = rules;
  }

  /** The frame by which a scene is compared. */
  public static Frame stillOf(Scene scene) {
    return scene.pictures().get(scene.pictures().size() - 1).still();
  }

  public Ink target() {
    return target;
  }

  @Override
  public boolean suits(Stage stage) {
    return stage.medium() != Medium.TEXT;
  }

  @Override
  public boolean isEmpty() {
    return target.isEmpty();
  }

  @Override
  public Grade grade(Run run) throws ProgramFault {
    Source source = run.variant().analysis().model().source();
    return grade(ProgramFault.record(run).scene(), source::lineOf);
  }

  /** Grades what {@link TraceReader} has read. A hint then names a line of the trace. */
  public Grade grade(Scene trace) {
    return grade(trace, line -> line);
  }

  private Grade grade(Scene scene, IntUnaryOperator lineOf) {
    Frame still = stillOf(scene);
    if (still.strokeCount() > rules.mostStrokes()) {
      String most = Phrases.number(rules.mostStrokes());
      return Grade.uncompared(
          Result.FAILED,
          "The drawing has over " + most + " strokes, too many to compare here.",
          null);
    }
    Ink drawn = Ink.of(scene, still, FLATNESS * tolerance);
    // A trace has only the digits that a 32-bit float needs, which read as another double.
    Ink wanted = scene.stage().singlePrecision() ? target.moved(DrawingGrader::asFloats) : target;
    boolean inSpace = scene.stage().medium() == Medium.SPACE;
    if (spatial != inSpace) {
      drawn = drawn.inBlack();
      wanted = wanted.inBlack();
    }
    InkDifference difference = InkDifference.between(drawn, wanted, tolerance);
    if (difference.isEmpty()) {
      return new Grade(Result.MATCH, 0, 0, "", null, difference, List.of());
    }
    InkDifference.Shares shares = difference.shares();
    DrawingHint hint =
        DrawingHint.of(
            drawn,
            difference,
            tolerance,
            spatial || inSpace,
            segment -> lineOf.applyAsInt(placeOf(scene, segment).start()) + 1);
    Span place = hint.culprit() == null ? null : placeOf(scene, hint.culprit());
    return new Grade(
        Result.DIFFERS,
        shares.missing(),
        shares.extra(),
        hint.sentence(),
        place,
        difference,
        List.of());
  }

  private static Span placeOf(Scene scene, Segment segment) {
    return Span.ofPlace(scene.place(segment.stroke()));
  }

  private static Vector asFloats(Vector point) {
    Vector rounded = new Vector((float) point.x(), (float) point.y(), (float) point.z());
    return Double.isFinite(rounded.length()) && !rounded.equals(point) ? rounded : point;
  }
}
