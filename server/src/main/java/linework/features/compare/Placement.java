package linework.features.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Vector;
import linework.features.compare.FrameComparer.Inks;
import linework.features.compare.hint.ExactGuesses;
import linework.features.compare.hint.Similarity;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.Segment;

/**
 * A way to lay a drawing over its target. One placement serves all the frames of an animation.
 *
 * @param undo takes a point of the drawing to the target
 * @param scale how many times as large as the target the drawing is
 */
record Placement(UnaryOperator<Vector> undo, double scale) {
  static final Placement AS_DRAWN = new Placement(UnaryOperator.identity(), 1);

  static boolean mayChange(Set<Allowance> allowed) {
    return Stream.of(Allowance.MOVED, Allowance.TURNED, Allowance.MIRRORED, Allowance.RESIZED)
        .anyMatch(allowed::contains);
  }

  /** Guesses at how a drawing may have been changed from the target, in the allowed ways alone. */
  static List<Placement> guesses(
      Inks inks, Stage stage, boolean spatial, Set<Allowance> allowed, Budget budget) {
    List<Placement> guesses = new ArrayList<>();
    if (inks.drawn().isEmpty() || inks.wanted().isEmpty()) {
      return guesses;
    }
    Stage.Box canvas = stage.frame();
    Vector middle =
        canvas == null
            ? Vector.ZERO
            : new Vector(
                canvas.left() + canvas.width() / 2, canvas.bottom() + canvas.height() / 2, 0);
    new ExactGuesses(inks.drawn(), inks.wanted(), inks.tolerance().distance(), spatial, budget)
        .find(middle, change -> isAllowed(change, allowed))
        .forEach(change -> guesses.add(new Placement(change::undo, change.scale())));
    if (spatial && allowed.contains(Allowance.TURNED)) {
      // A drawing in another order starts elsewhere, but its centre of mass stays.
      for (Function<Ink, Vector> origin :
          List.<Function<Ink, Vector>>of(
              ink -> ink.segments().get(0).start(), ink -> Vector.ZERO, Placement::centreOfMass)) {
        guesses.addAll(
            turnsInSpace(Axes.of(inks.drawn(), origin), Axes.of(inks.wanted(), origin), allowed));
      }
    }
    return guesses;
  }

  private static Vector centreOfMass(Ink ink) {
    Vector sum = Vector.ZERO;
    double length = 0;
    for (Segment segment : ink.segments()) {
      sum = sum.plus(segment.at(0.5).times(segment.length()));
      length += segment.length();
    }
    return sum.times(1 / length);
  }

  private static boolean isAllowed(Similarity change, Set<Allowance> allowed) {
    return (change.move().length() == 0 || allowed.contains(Allowance.MOVED))
        && (change.degrees() == 0 || allowed.contains(Allowance.TURNED))
        && (!change.isMirrored() || allowed.contains(Allowance.MIRRORED))
        && (change.scale() == 1 || allowed.contains(Allowance.RESIZED));
  }

  /**
   * A {@link Similarity} turns only about x, y or z. These placements turn the drawing's axes onto
   * the target's.
   */
  private static List<Placement> turnsInSpace(Axes drawn, Axes wanted, Set<Allowance> allowed) {
    double scale = allowed.contains(Allowance.RESIZED) ? drawn.reach / wanted.reach : 1;
    Vector pivot = allowed.contains(Allowance.MOVED) ? drawn.origin : wanted.origin;
    List<Placement> turns = new ArrayList<>();
    for (int side : allowed.contains(Allowance.MIRRORED) ? List.of(1, -1) : List.of(1)) {
      UnaryOperator<Vector> undo =
          point -> {
            Vector offset = point.minus(pivot).times(1 / scale);
            return wanted
                .origin
                .plus(wanted.first.times(offset.dot(drawn.first)))
                .plus(wanted.second.times(offset.dot(drawn.second)))
                .plus(wanted.third().times(side * offset.dot(drawn.third())));
          };
      // Undoing a bent drawing onto a straight line would flatten it.
      if (undo.apply(drawn.origin).isFinite() && drawn.isStraight() == wanted.isStraight()) {
        turns.add(new Placement(undo, scale));
      }
    }
    return turns;
  }

  /**
   * Axes that turn with some ink: from an origin to its farthest point, and to the point that is
   * farthest from that line.
   */
  private record Axes(Vector origin, Vector first, Vector second, double reach) {
    static Axes of(Ink ink, Function<Ink, Vector> originOf) {
      Vector origin = originOf.apply(ink);
      Vector far = ink.farthest(point -> point.minus(origin).length()).minus(origin);
      Vector first = far.unit();
      UnaryOperator<Vector> across =
          point -> point.minus(origin).minus(first.times(point.minus(origin).dot(first)));
      ToDoubleFunction<Vector> offLine = point -> across.apply(point).length();
      Vector aside = across.apply(ink.farthest(offLine));
      // A straight line has no second axis, and needs none.
      Vector second = aside.length() > 1e-9 * far.length() ? aside.unit() : Vector.ZERO;
      return new Axes(origin, first, second, far.length());
    }

    boolean isStraight() {
      return second.length() == 0;
    }

    Vector third() {
      return new Vector(
          first.y() * second.z() - first.z() * second.y(),
          first.z() * second.x() - first.x() * second.z(),
          first.x() * second.y() - first.y() * second.x());
    }
  }
}
