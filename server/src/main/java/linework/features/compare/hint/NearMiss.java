package linework.features.compare.hint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import linework.base.source.Digits;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.InkTolerance;

/**
 * Finds the simplest {@link Similarity} that turns the target into the drawing.
 *
 * <p>A {@linkplain RoughGuesses guess} counts when undoing it, with its numbers rounded as the user
 * will read them, gives a match.
 */
final class NearMiss {
  /** Ink within this share of the tolerance lies right on the target, but for rounding. */
  private static final double CLOSE = 0.06;

  /** The most guesses that get a full comparison. In dense ink, the samples fit at many angles. */
  private static final int MOST_TRIALS = 6;

  private final Ink drawing;
  private final Ink target;
  private final InkTolerance rule;
  private final double tolerance;
  private final Budget budget;
  private final boolean spatial;
  private final Bounds box;

  private final RoughGuesses rough;
  private final Samples samples;

  /** Neither ink is empty. */
  NearMiss(Ink drawing, Ink target, InkTolerance rule, boolean spatial, Budget budget) {
    this.drawing = drawing;
    this.target = target;
    this.rule = rule;
    this.tolerance = rule.distance();
    this.budget = budget;
    this.spatial = spatial;
    this.box = target.bounds();
    this.rough = new RoughGuesses(drawing, target, tolerance, spatial, budget);
    this.samples = rough.samples().within(tolerance);
  }

  Optional<Similarity> find() {
    List<Similarity> unturned = rough.unturned();
    // A square that is drawn turning the other way is mirrored, but it is simpler to say moved.
    Stream<Similarity> upright = unturned.stream().filter(Similarity::isUpright);
    return simplestMatch(upright.flatMap(this::roundings))
        .or(
            () ->
                simplestMatch(
                    unturned.stream()
                        .flatMap(guess -> rough.anglesFor(guess).stream().map(guess::turnedBy))
                        .filter(guess -> !guess.isUpright())
                        .flatMap(this::roundings)));
  }

  private Optional<Similarity> simplestMatch(Stream<Similarity> guesses) {
    return guesses
        .sorted(
            Comparator.comparing((Similarity guess) -> guess.inWords(spatial).size())
                .thenComparing(Similarity::isMirrored)
                .thenComparing(guess -> Math.abs(guess.degrees())))
        .distinct()
        .filter(guess -> !guess.inWords(spatial).isEmpty() && samples.fit(guess))
        .filter(guess -> !onlySharesOutAnError(guess))
        .limit(MOST_TRIALS)
        .filter(
            guess ->
                drawing.segments().stream().allMatch(piece -> samples.fits(piece, guess::undo)))
        .filter(guess -> InkDifference.matches(drawing.moved(guess::undo), target, rule, budget))
        .findFirst();
  }

  /**
   * Whether a guess can give a match only by hiding wrong strokes in the tolerance. A slight guess
   * must be what brings most of the drawing right onto the target, and no guess may take it off.
   */
  private boolean onlySharesOutAnError(Similarity guess) {
    if (!isAboutSameSize(guess)) {
      return false;
    }
    Samples close = samples.within(CLOSE * tolerance);
    boolean isSlight =
        guess.scale() != 1
            || rough.corners().allMatch(at -> guess.apply(at).minus(at).length() <= 2 * tolerance);
    boolean fitsAsDrawn = close.mostlyFit(UnaryOperator.identity());
    boolean fitsUndone = close.mostlyFit(guess::undo);
    return isSlight ? fitsAsDrawn || !fitsUndone : fitsAsDrawn && !fitsUndone;
  }

  private boolean isAboutSameSize(Similarity guess) {
    return Math.abs(guess.scale() - 1) * box.diagonal() < 2 * tolerance;
  }

  /** The ways to say a guess in round numbers. */
  private Stream<Similarity> roundings(Similarity guess) {
    double scale = guess.scale();
    return (isAboutSameSize(guess)
            ? Stream.of(1.0, roundedScale(scale))
            : Stream.of(roundedScale(scale)))
        .flatMap(rounded -> placings(guess.scaledBy(rounded)));
  }

  /**
   * Ways to place a guess: around a pivot that needs no move, if there is one, and then with a
   * move.
   */
  private Stream<Similarity> placings(Similarity guess) {
    Vector centre = guess.apply(guess.pivot());
    Vector middle = box.middle();
    Stream<Similarity> inPlace =
        Stream.concat(rough.pivots(), Stream.of(guess.pivot()))
            .filter(pivot -> guess.moveNeededAround(pivot) <= tolerance)
            .sorted(Comparator.comparingDouble(pivot -> guess.moveNeededAround(pivot)))
            .map(pivot -> guess.placed(pivot, Vector.ZERO))
            .limit(1);
    // Programs start at the origin, so it is the pivot that they turn and grow around, if it is
    // near.
    Vector pivot =
        box.grown(tolerance).union(Bounds.ORIGIN).equals(box.grown(tolerance))
            ? Vector.ZERO
            : middle;
    Vector move = centre.minus(guess.placed(pivot, Vector.ZERO).apply(guess.pivot()));
    double precision = tolerance * guess.scale() / 20;
    Vector rounded =
        new Vector(
            Digits.roundest(move.x(), precision),
            Digits.roundest(move.y(), precision),
            Digits.roundest(move.z(), precision));
    return Stream.concat(inPlace, Stream.of(guess.placed(pivot, rounded)));
  }

  /**
   * The scale, with the fewest digits that put the drawing's far side well within the tolerance.
   */
  private double roundedScale(double scale) {
    return Digits.roundest(scale, scale * Math.min(0.01, tolerance / box.diagonal() / 2));
  }
}
