package linework.features.compare;

import java.util.ArrayList;
import java.util.List;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage.Medium;
import linework.drawing.scene.Vector;
import linework.features.compare.Grade.Result;
import linework.features.compare.describe.Author;
import linework.features.compare.describe.PlacedHint;
import linework.features.compare.hint.DrawingHint;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.InkTolerance;
import linework.features.compare.ink.Segment;
import org.jspecify.annotations.Nullable;

/** Compares single frames of a drawing with single frames of its target. */
final class FrameComparer {
  /** The share of the tolerance by which the segments that stand for a curve may stray from it. */
  private static final double FLATNESS = 0.05;

  /** Making a segment ready to be compared takes about as long as this many steps of a search. */
  private static final int STEPS_TO_PREPARE = 8;

  private final Animation drawing;
  private final Animation target;
  private final GradingRules rules;
  private final Placement placement;
  private final Budget budget;

  /** The last two frames that were found alike. */
  private @Nullable Pair lastAlike;

  private record Pair(Frame drawn, Frame wanted) {
    /** What each frame adds to an earlier one, if neither has been cleared since. */
    @Nullable Pair addedTo(Pair earlier) {
      return adds(drawn, earlier.drawn) && adds(wanted, earlier.wanted)
          ? new Pair(
              new Frame(earlier.drawn.to(), drawn.to(), 0, 0),
              new Frame(earlier.wanted.to(), wanted.to(), 0, 0))
          : null;
    }

    private static boolean adds(Frame frame, Frame earlier) {
      return frame.from() == earlier.from() && frame.to() > earlier.to();
    }
  }

  /** The ink of the two sides, ready to be compared. */
  record Inks(Ink drawn, Ink wanted, InkTolerance tolerance) {}

  FrameComparer(
      Animation drawing, Animation target, GradingRules rules, Placement placement, Budget budget) {
    this.drawing = drawing;
    this.target = target;
    this.rules = rules;
    this.placement = placement;
    this.budget = budget;
  }

  static Ink inkOf(Scene scene, Frame frame, GradingRules rules) {
    return Ink.of(scene, frame, FLATNESS * rules.toleranceFor(sizeOf(scene, frame), 0).distance());
  }

  boolean alike(int drawn, int wanted) {
    budget.spend(1);
    if (placement.equals(Placement.AS_DRAWN) && drawing.hasSameStrokes(drawn, target, wanted)) {
      return true;
    }
    Pair pair = new Pair(drawing.frame(drawn), target.frame(wanted));
    InkTolerance tolerance = toleranceFor(pair.wanted, placement.scale());
    // Comparing a growing picture anew in each frame would take the square of its strokes.
    Pair added = lastAlike == null ? null : pair.addedTo(lastAlike);
    boolean alike = (added != null && matches(added, tolerance)) || matches(pair, tolerance);
    lastAlike = alike ? pair : lastAlike;
    return alike;
  }

  /** Grades one frame against another. */
  Grade grade(int drawn, int wanted, Author author) {
    Pair pair = new Pair(drawing.frame(drawn), target.frame(wanted));
    Inks inks = inksOf(pair, toleranceFor(pair.wanted, placement.scale()));
    InkDifference difference =
        InkDifference.between(inks.drawn, inks.wanted, inks.tolerance, budget);
    if (difference.isEmpty()) {
      return new Grade(Result.MATCH, 0, 0, "", null, difference, List.of());
    }
    // Where the drawing may lie anywhere, a line that is elsewhere need not be wrong.
    boolean isPlaced =
        placement.equals(Placement.AS_DRAWN)
            && (!Placement.mayChange(rules.allowed()) || difference.extra().isEmpty());
    PlacedHint told =
        new DrawingHint(inks.drawn, difference, inks.tolerance, isSpatial(), isPlaced, author)
            .find();
    InkDifference.Shares shares = difference.shares();
    return new Grade(
        Result.DIFFERS,
        shares.missing(),
        shares.extra(),
        told.sentence(),
        told.place(),
        difference,
        List.of());
  }

  /**
   * Some frames of each side laid over each other, in black, for finding a {@link Placement}. Their
   * sizes may be far apart, so each is flattened by its own.
   */
  Inks overlaid(List<Frame> drawn, List<Frame> wanted) {
    Ink shape = overlay(drawing.scene(), drawn);
    Ink rightShape = overlay(target.scene(), wanted);
    double scale = shape.bounds().diagonal() / rightShape.bounds().diagonal();
    return new Inks(
        shape, rightShape, toleranceFor(rightShape.bounds().diagonal(), scale > 0 ? scale : 1));
  }

  boolean isSpatial() {
    return is(Medium.SPACE, drawing) || is(Medium.SPACE, target);
  }

  private Ink overlay(Scene scene, List<Frame> frames) {
    List<Segment> all = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      // The next frame holds all of this one, unless the canvas is cleared between them.
      if (i + 1 == frames.size() || frames.get(i + 1).from() != frames.get(i).from()) {
        all.addAll(paidFor(inkOf(scene, frames.get(i), rules)).inBlack().segments());
      }
    }
    return new Ink(all);
  }

  private boolean matches(Pair pair, InkTolerance tolerance) {
    Inks inks = inksOf(pair, tolerance);
    return InkDifference.matches(inks.drawn, inks.wanted, tolerance, budget);
  }

  private Inks inksOf(Pair pair, InkTolerance tolerance) {
    double flatness = FLATNESS * tolerance.distance();
    Ink drawn = paidFor(Ink.of(drawing.scene(), pair.drawn, flatness * placement.scale()));
    Ink wanted = paidFor(Ink.of(target.scene(), pair.wanted, flatness));
    if (!placement.equals(Placement.AS_DRAWN)) {
      drawn = drawn.moved(placement.undo());
    } else if (drawing.scene().stage().singlePrecision()) {
      // A trace has only the digits that a 32-bit float needs, which read as another double.
      wanted = wanted.moved(FrameComparer::asFloats);
    }
    return colorsCount()
        ? new Inks(drawn, wanted, tolerance)
        : new Inks(drawn.inBlack(), wanted.inBlack(), tolerance);
  }

  /** A flat drawing that chooses no colour has only its shape compared with one in space. */
  private boolean colorsCount() {
    Scene flat = is(Medium.SPACE, drawing) ? target.scene() : drawing.scene();
    boolean mixed = is(Medium.SPACE, drawing) != is(Medium.SPACE, target);
    return !(mixed && flat.isBlack(flat.strokeCount()))
        && !rules.allowed().contains(Allowance.COLORS);
  }

  private Ink paidFor(Ink ink) {
    budget.spend((long) STEPS_TO_PREPARE * ink.segments().size());
    return ink;
  }

  private InkTolerance toleranceFor(Frame wanted, double scale) {
    budget.spend(wanted.strokeCount() / 2);
    return toleranceFor(sizeOf(target.scene(), wanted), scale);
  }

  /** For a drawing that is {@code scale} times as large as the target, in the target's units. */
  private InkTolerance toleranceFor(double size, double scale) {
    double grid =
        Math.max(is(Medium.CURVES, target) ? 1 : 0, is(Medium.CURVES, drawing) ? 1 / scale : 0);
    return rules.toleranceFor(size, grid);
  }

  private static double sizeOf(Scene scene, Frame frame) {
    return scene.bounds(frame.from(), frame.to()).diagonal();
  }

  private static boolean is(Medium medium, Animation animation) {
    return animation.scene().stage().medium() == medium;
  }

  private static Vector asFloats(Vector point) {
    Vector rounded = new Vector((float) point.x(), (float) point.y(), (float) point.z());
    return Double.isFinite(rounded.length()) && !rounded.equals(point) ? rounded : point;
  }
}
