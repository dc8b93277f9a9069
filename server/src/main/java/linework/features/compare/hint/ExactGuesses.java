package linework.features.compare.hint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;

/** Guesses at a change that an exercise allows, with numbers that are not rounded. */
public final class ExactGuesses {
  private static final int MOST_GUESSES = 24;

  private final Ink drawing;
  private final Ink target;
  private final double tolerance;
  private final Budget budget;
  private final Bounds box;
  private final RoughGuesses rough;

  /** Neither ink is empty. */
  public ExactGuesses(Ink drawing, Ink target, double tolerance, boolean spatial, Budget budget) {
    this.drawing = drawing;
    this.target = target;
    this.tolerance = tolerance;
    this.budget = budget;
    this.box = target.bounds();
    this.rough = new RoughGuesses(drawing, target, tolerance, spatial, budget);
  }

  /**
   * The guesses of the wanted kinds that the samples fit.
   *
   * @param canvasMiddle one more pivot around which a change needs no move
   */
  public List<Similarity> find(Vector canvasMiddle, Predicate<Similarity> wanted) {
    List<Vector> pivots =
        Stream.concat(rough.pivots(), Stream.concat(rough.corners(), Stream.of(canvasMiddle)))
            .distinct()
            .toList();
    List<Similarity> guesses = new ArrayList<>();
    for (Similarity unturned : rough.unturned()) {
      for (Similarity sized : List.of(unturned.scaledBy(1), unturned)) {
        if (!wanted.test(sized.placed(Vector.ZERO, Vector.ZERO))) {
          continue;
        }
        boolean mayTurn = wanted.test(sized.placed(Vector.ZERO, Vector.ZERO).turnedBy(1));
        for (Similarity guess : mayTurn ? exactTurns(sized, pivots) : List.of(sized)) {
          guesses.add(guess);
          Stream.concat(pivots.stream(), Stream.of(guess.pivot()))
              .min(Comparator.comparingDouble(pivot -> guess.moveNeededAround(pivot)))
              .ifPresent(pivot -> guesses.add(guess.placed(pivot, Vector.ZERO)));
        }
      }
    }
    return guesses.stream()
        .distinct()
        .filter(guess -> wanted.test(guess) && rough.samples().fit(guess))
        .limit(MOST_GUESSES)
        .toList();
  }

  /**
   * The guess turned by each angle that needs no move around a pivot, and by each angle that fits.
   * Those are also corrected, so that the target's farthest corner meets the drawing's.
   */
  private List<Similarity> exactTurns(Similarity unturned, List<Vector> pivots) {
    Vector centre = unturned.apply(unturned.pivot());
    List<Similarity> turns = new ArrayList<>();
    for (Vector pivot : pivots) {
      Vector from = unturned.placed(pivot, Vector.ZERO).apply(unturned.pivot()).minus(pivot);
      turns.add(unturned.turnedBy(unturned.degreesBetween(from, centre.minus(pivot))));
    }
    Vector corner = target.farthest(point -> point.minus(unturned.pivot()).length());
    double reach = unturned.scale() * Math.max(tolerance, box.diagonal() / 100);
    for (double degrees : rough.anglesFor(unturned)) {
      budget.spend(drawing.segments().size());
      Vector expected = unturned.turnedBy(degrees).apply(corner);
      Vector found =
          drawing.farthest(
              point -> point.minus(expected).length() < reach ? point.minus(centre).length() : 0);
      turns.add(unturned.turnedBy(degrees));
      turns.add(
          unturned.turnedBy(
              degrees + unturned.degreesBetween(expected.minus(centre), found.minus(centre))));
    }
    return turns;
  }
}
