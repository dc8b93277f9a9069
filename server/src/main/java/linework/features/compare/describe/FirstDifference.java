package linework.features.compare.describe;

import java.util.Optional;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.InkTolerance;

/** Describes the first place where a drawing leaves its target. */
public final class FirstDifference {
  /** Larger drawings are not described, since that takes several passes over all their ink. */
  private static final int MOST_SEGMENTS = 200_000;

  private FirstDifference() {}

  /** Describes a difference in shape between two drawings that both have ink, if that is sure. */
  public static Optional<PlacedHint> of(
      Author author,
      Ink drawing,
      InkDifference difference,
      InkTolerance tolerance,
      boolean spatial) {
    if (Math.max(drawing.segments().size(), difference.target().segments().size())
        > MOST_SEGMENTS) {
      return Optional.empty();
    }
    double near = roundingFor(difference.target(), tolerance);
    int decimals = (int) Math.max(0, Math.ceil(-Math.log10(near)));
    try {
      return new MismatchSearch(drawing, difference, tolerance.distance(), near, author.walks())
          .find()
          .map(
              mismatch ->
                  new MismatchWords(
                          author.originsOf(mismatch.drawn().stroke()), author, decimals, spatial)
                      .say(mismatch));
    } catch (Budget.Spent tooIntricate) {
      return Optional.empty();
    }
  }

  /** The distance within which two points are the same. It is small beside the target's strokes. */
  private static double roundingFor(Ink target, InkTolerance tolerance) {
    double first = target.segments().get(0).length();
    double near = tolerance.distance() / 4;
    double least = Double.isFinite(tolerance.rounding()) ? 1.5 * tolerance.rounding() : near / 8;
    return Math.max(least, first > 0 ? Math.min(near, first / 8) : near);
  }
}
