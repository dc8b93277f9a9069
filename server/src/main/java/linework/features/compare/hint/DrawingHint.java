package linework.features.compare.hint;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.drawing.color.Rgb;
import linework.features.compare.describe.Author;
import linework.features.compare.describe.FirstDifference;
import linework.features.compare.describe.PlacedHint;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.InkDifference.Extent;
import linework.features.compare.ink.InkTolerance;
import linework.features.compare.ink.Segment;
import linework.features.compare.ink.SegmentTree;

/**
 * Chooses what is most useful to say about a drawing that differs from its target.
 *
 * @param isPlaced whether the drawing lies where it should, so that a line elsewhere is wrong
 */
public record DrawingHint(
    Ink drawing,
    InkDifference difference,
    InkTolerance tolerance,
    boolean spatial,
    boolean isPlaced,
    Author author) {
  /** The steps for finding a near miss. If they run out, the hint names a stroke. */
  private static final long MOST_STEPS = 10_000_000;

  private static final int STEPS_FOR_A_SEGMENT = 50;

  public PlacedHint find() {
    if (drawing.isEmpty()) {
      return new PlacedHint("Nothing is drawn yet.", null);
    }
    if (difference.target().isEmpty()) {
      Span first = author.placeOf(drawing.segments().get(0));
      return new PlacedHint(
          "Nothing should be drawn, but line " + author.lineOf(first) + " draws.", first);
    }
    if (difference.extent() == Extent.AT_MOST) {
      return new PlacedHint(
          aboutWhole()
                  .map(whole -> whole.sentence() + " There is")
                  .orElse("The drawings differ, but have")
              + " too much ink to find every difference, so the shares may be too high.",
          null);
    }
    return aboutWhole().orElseGet(this::aboutPart);
  }

  /** The hint for a drawing that has the right shape, if it has. */
  private Optional<PlacedHint> aboutWhole() {
    Ink target = difference.target();
    int shared = Math.min(drawing.segments().size(), target.segments().size());
    Budget budget = new Budget(MOST_STEPS + (long) STEPS_FOR_A_SEGMENT * shared);
    Ink shape = drawing.inBlack();
    Ink rightShape = target.inBlack();
    try {
      if (isColored() && InkDifference.matches(shape, rightShape, tolerance, budget)) {
        return difference.extent() == Extent.AT_MOST ? Optional.empty() : Optional.of(aboutColor());
      }
      return new NearMiss(shape, rightShape, tolerance, spatial, budget)
          .find()
          .map(change -> aboutChange(change, budget));
    } catch (Budget.Spent spent) {
      return Optional.empty();
    }
  }

  private PlacedHint aboutChange(Similarity change, Budget budget) {
    boolean recolored =
        isColored()
            && !InkDifference.matches(
                drawing.moved(change::undo), difference.target(), tolerance, budget);
    return new PlacedHint(
        "The shape is right, but it is "
            + Phrases.all(change.inWords(spatial))
            + (recolored ? "; the colour differs too." : "."),
        null);
  }

  private PlacedHint aboutPart() {
    Segment stray = difference.extra().isEmpty() ? null : difference.extra().segments().get(0);
    boolean isDetail = difference.extent() == Extent.ONLY_DETAIL;
    if (stray != null && !isDetail && isOnlyRecolored(stray)) {
      return withChoiceOfColor("The first stroke in a wrong colour " + isDrawn(stray), stray);
    }
    Optional<PlacedHint> described =
        isPlaced
            ? FirstDifference.of(author, drawing, difference, tolerance, spatial)
            : Optional.empty();
    if (described.isPresent()) {
      return described.get();
    }
    if (stray == null) {
      return new PlacedHint(
          isDetail
              ? "The outline is right, but some of the target's fine detail is missing."
              : "All that is drawn is right, but some of the target is missing.",
          null);
    }
    String subject =
        isDetail
            ? "The outline is right, but the fine detail is not. The first stroke that differs "
            : "The first stroke that strays from the target ";
    return new PlacedHint(subject + isDrawn(stray), author.placeOf(stray));
  }

  private boolean isOnlyRecolored(Segment stray) {
    return isColored()
        && liesOn(difference.target().inBlack(), stray.inBlack())
        && !liesOn(difference.target(), stray);
  }

  private boolean liesOn(Ink ink, Segment piece) {
    return new SegmentTree(ink, tolerance.distance(), Budget.unlimited())
        .uncovered(piece)
        .isEmpty();
  }

  private PlacedHint aboutColor() {
    if (difference.extra().isEmpty()) {
      // The target has two colours in one place.
      Segment lacking = difference.missing().segments().get(0);
      return new PlacedHint(
          "The shape is right, but the colour " + colorOf(lacking) + " is missing in places.",
          null);
    }
    Segment wrong = difference.extra().segments().get(0);
    Segment right =
        Collections.min(
            difference.target().segments(),
            Comparator.comparingDouble(segment -> segment.distanceTo(wrong.at(0.5))));
    return withChoiceOfColor(
        "Only the colour differs: line %s draws in %s where the target has %s."
            .formatted(author.lineOf(author.placeOf(wrong)), colorOf(wrong), colorOf(right)),
        wrong);
  }

  /** A sentence about a piece's colour, and where the program chose that colour, if it did. */
  private PlacedHint withChoiceOfColor(String sentence, Segment piece) {
    Span drawn = author.placeOf(piece);
    Span chosen = author.originsOf(piece.stroke()).color();
    return chosen == null || author.lineOf(chosen) == author.lineOf(drawn)
        ? new PlacedHint(sentence, chosen == null ? drawn : chosen)
        : new PlacedHint(
            sentence + " That colour is chosen on line " + author.lineOf(chosen) + ".", chosen);
  }

  private boolean isColored() {
    return !drawing.isBlack() || !difference.target().isBlack();
  }

  private String isDrawn(Segment piece) {
    return "is drawn on line " + author.lineOf(author.placeOf(piece)) + ".";
  }

  /** A segment's colour, as a program would write it. */
  private static String colorOf(Segment segment) {
    int rgb = segment.color();
    return "(" + Rgb.red(rgb) + ", " + Rgb.green(rgb) + ", " + Rgb.blue(rgb) + ")";
  }
}
