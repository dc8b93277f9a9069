package linework.features.compare.hint;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import linework.base.source.Phrases;
import linework.drawing.color.Rgb;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.InkDifference.Extent;
import linework.features.compare.ink.InkTolerance;
import linework.features.compare.ink.Segment;
import linework.features.compare.ink.SegmentTree;
import org.jspecify.annotations.Nullable;

/**
 * What is most useful to say about a drawing that differs from its target.
 *
 * @param culprit the piece of the drawing that the sentence names
 */
public record DrawingHint(String sentence, @Nullable Segment culprit, Subject subject) {
  /** What a hint is about. */
  public enum Subject {
    WHOLE_DRAWING,
    /** It says no more than that the shape differs somewhere. */
    SOME_PART,
    /** The colour of its culprit. */
    COLOR
  }

  /** For finding a near miss. Past them, the hint names a stroke. */
  private static final long MOST_STEPS = 10_000_000;

  private static final int STEPS_FOR_A_SEGMENT = 50;

  private DrawingHint(String sentence, @Nullable Segment culprit) {
    this(sentence, culprit, Subject.WHOLE_DRAWING);
  }

  /**
   * The hint for a difference that is not empty.
   *
   * @param lineOf gives the line of the code that drew a piece
   */
  public static DrawingHint of(
      Ink drawing,
      InkDifference difference,
      InkTolerance tolerance,
      boolean spatial,
      ToIntFunction<Segment> lineOf) {
    if (drawing.isEmpty()) {
      return new DrawingHint("Nothing is drawn yet.", null);
    }
    if (difference.target().isEmpty()) {
      Segment first = drawing.segments().get(0);
      return new DrawingHint(
          "Nothing should be drawn, but line " + lineOf.applyAsInt(first) + " draws.", first);
    }
    if (difference.extent() == Extent.AT_MOST) {
      return new DrawingHint(
          "The drawings differ, but have too much ink to find every difference, so the shares may be too high.",
          null);
    }
    boolean colored = !drawing.isBlack() || !difference.target().isBlack();
    Optional<DrawingHint> whole;
    try {
      whole = aboutWhole(drawing, difference, tolerance, spatial, colored, lineOf);
    } catch (Budget.Spent spent) {
      whole = Optional.empty();
    }
    return whole.orElseGet(() -> aboutPart(difference, tolerance, colored, lineOf));
  }

  /** The hint for a drawing that has the right shape, if it has. */
  private static Optional<DrawingHint> aboutWhole(
      Ink drawing,
      InkDifference difference,
      InkTolerance tolerance,
      boolean spatial,
      boolean colored,
      ToIntFunction<Segment> lineOf) {
    Ink target = difference.target();
    int shared = Math.min(drawing.segments().size(), target.segments().size());
    Budget budget = new Budget(MOST_STEPS + (long) STEPS_FOR_A_SEGMENT * shared);
    Ink shape = colored ? drawing.inBlack() : drawing;
    Ink rightShape = colored ? target.inBlack() : target;
    if (colored && InkDifference.matches(shape, rightShape, tolerance, budget)) {
      return Optional.of(aboutColor(difference, lineOf));
    }
    return new NearMiss(shape, rightShape, tolerance, spatial, budget)
        .find()
        .map(
            change -> {
              boolean recolored =
                  colored
                      && !InkDifference.matches(
                          drawing.moved(change::undo), target, tolerance, budget);
              return new DrawingHint(
                  "The shape is right, but it is "
                      + Phrases.all(change.inWords(spatial))
                      + (recolored ? "; the colour differs too." : "."),
                  null);
            });
  }

  private static DrawingHint aboutPart(
      InkDifference difference,
      InkTolerance tolerance,
      boolean colored,
      ToIntFunction<Segment> lineOf) {
    boolean isDetail = difference.extent() == Extent.ONLY_DETAIL;
    if (difference.extra().isEmpty()) {
      return new DrawingHint(
          isDetail
              ? "The outline is right, but some of the target's fine detail is missing."
              : "All that is drawn is right, but some of the target is missing.",
          null,
          Subject.SOME_PART);
    }
    Segment stray = difference.extra().segments().get(0);
    String line = "is drawn on line " + lineOf.applyAsInt(stray) + ".";
    if (isDetail) {
      return new DrawingHint(
          "The outline is right, but the fine detail is not. The first stroke that differs " + line,
          stray,
          Subject.SOME_PART);
    }
    boolean inPlace =
        colored
            && new SegmentTree(
                    difference.target().inBlack(), tolerance.distance(), Budget.unlimited())
                .uncovered(stray.inBlack())
                .isEmpty()
            && !new SegmentTree(difference.target(), tolerance.distance(), Budget.unlimited())
                .uncovered(stray)
                .isEmpty();
    return new DrawingHint(
        (inPlace
                ? "The first stroke in a wrong colour "
                : "The first stroke that strays from the target ")
            + line,
        stray,
        inPlace ? Subject.COLOR : Subject.SOME_PART);
  }

  private static DrawingHint aboutColor(InkDifference difference, ToIntFunction<Segment> lineOf) {
    if (difference.extra().isEmpty()) {
      // The target has two colours in one place.
      Segment lacking = difference.missing().segments().get(0);
      return new DrawingHint(
          "The shape is right, but the colour " + colorOf(lacking) + " is missing in places.",
          null);
    }
    Segment wrong = difference.extra().segments().get(0);
    Segment right = nearest(difference.target().segments(), wrong);
    return new DrawingHint(
        "Only the colour differs: line "
            + lineOf.applyAsInt(wrong)
            + " draws in "
            + colorOf(wrong)
            + " where the target has "
            + colorOf(right)
            + ".",
        wrong,
        Subject.COLOR);
  }

  private static Segment nearest(List<Segment> segments, Segment piece) {
    return Collections.min(
        segments, Comparator.comparingDouble(segment -> segment.distanceTo(piece.at(0.5))));
  }

  /** A segment's colour, as a program would write it. */
  private static String colorOf(Segment segment) {
    int rgb = segment.color();
    return "(" + Rgb.red(rgb) + ", " + Rgb.green(rgb) + ", " + Rgb.blue(rgb) + ")";
  }
}
