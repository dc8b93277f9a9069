package linework.features.compare.describe;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import linework.base.source.Span;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.InkTolerance;
import linework.run.Run;
import linework.run.replay.StrokeOrigins;
import org.jspecify.annotations.Nullable;

/**
 * A sentence about the first place where a drawing leaves its target.
 *
 * @param place the code that gave the wrong value
 */
public record FirstDifference(String sentence, @Nullable Span place) {
  /** Larger drawings are not described, since that takes several passes over all their ink. */
  private static final int MOST_SEGMENTS = 200_000;

  /**
   * Where a drawing came from.
   *
   * @param run null for a trace
   * @param lineOf gives the line, from 0, of an offset in its source
   */
  public record Author(@Nullable Run run, IntUnaryOperator lineOf) {
    public int lineOf(Span place) {
      return lineOf.applyAsInt(place.start()) + 1;
    }
  }

  /** Describes a difference in shape between two drawings that both have ink, if that is sure. */
  public static Optional<FirstDifference> of(
      Scene scene,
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
    boolean walks = scene.stage().walker() != Stage.Walker.NONE;
    ToIntFunction<Span> lineOf = author::lineOf;
    try {
      return new MismatchSearch(drawing, difference, tolerance.distance(), near, walks)
          .find()
          .map(
              mismatch ->
                  new MismatchWords(
                          originsOf(mismatch.drawn().stroke(), scene, author),
                          lineOf,
                          decimals,
                          spatial)
                      .say(mismatch));
    } catch (Budget.Spent tooIntricate) {
      return Optional.empty();
    }
  }

  /** Adds to a sentence about a stroke's colour where that was chosen, if it was. */
  public static Optional<FirstDifference> ofColor(
      Scene scene, Author author, int stroke, String sentence) {
    StrokeOrigins code = originsOf(stroke, scene, author);
    return Optional.ofNullable(code.color())
        .map(
            chosen ->
                new FirstDifference(
                    author.lineOf(chosen) == author.lineOf(code.stroke())
                        ? sentence
                        : sentence
                            + " That colour is chosen on line "
                            + author.lineOf(chosen)
                            + ".",
                    chosen));
  }

  /** The distance within which two points are the same. It is small beside the target's strokes. */
  private static double roundingFor(Ink target, InkTolerance tolerance) {
    double first = target.segments().get(0).length();
    double near = tolerance.distance() / 4;
    double least = Double.isFinite(tolerance.rounding()) ? 1.5 * tolerance.rounding() : near / 8;
    return Math.max(least, first > 0 ? Math.min(near, first / 8) : near);
  }

  private static StrokeOrigins originsOf(int stroke, Scene scene, Author author) {
    Span place = Span.ofPlace(scene.place(stroke));
    return Optional.ofNullable(author.run)
        .flatMap(run -> StrokeOrigins.of(run, stroke))
        .filter(found -> found.stroke().equals(place))
        .orElse(StrokeOrigins.unknown(place));
  }
}
