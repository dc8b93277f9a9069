package linework.features.compare.hint;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import linework.base.source.Phrases;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.Segment;
import linework.features.compare.ink.SegmentTree;
import org.jspecify.annotations.Nullable;

/**
 * What is most useful to say about a drawing that differs from its target.
 *
 * @param culprit the piece of the drawing that the sentence names
 */
public record DrawingHint(String sentence, @Nullable Segment culprit) {
  /**
   * The hint for a difference that is not empty.
   *
   * @param lineOf gives the line of the code that drew a piece
   */
  public static DrawingHint of(
      Ink drawing,
      InkDifference difference,
      double tolerance,
      boolean spatial,
      ToIntFunction<Segment> lineOf) {
    if (drawing.isEmpty()) {
      return new DrawingHint("Nothing is drawn yet.", null);
    }
    Ink target = difference.target();
    Ink shape = spatial ? drawing.inBlack() : drawing;
    Ink rightShape = spatial ? target.inBlack() : target;
    if (spatial && InkDifference.matches(shape, rightShape, tolerance)) {
      return aboutColor(difference, lineOf);
    }
    Optional<Similarity> change = new NearMiss(shape, rightShape, tolerance, spatial).find();
    if (change.isPresent()) {
      boolean recolored =
          spatial && !InkDifference.matches(drawing.moved(change.get()::undo), target, tolerance);
      return new DrawingHint(
          "The shape is right, but it is "
              + Phrases.all(change.get().inWords(spatial))
              + (recolored ? "; the colour differs too." : "."),
          null);
    }
    if (difference.extra().isEmpty()) {
      return new DrawingHint(
          "All that is drawn is right, but some of the target is missing.", null);
    }
    Segment stray = difference.extra().segments().get(0);
    boolean inPlace =
        spatial && new SegmentTree(rightShape, tolerance).uncovered(stray.inBlack()).isEmpty();
    String line = "is drawn on line " + lineOf.applyAsInt(stray) + ".";
    return new DrawingHint(
        (inPlace
                ? "The first stroke in a wrong colour "
                : "The first stroke that strays from the target ")
            + line,
        stray);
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
        wrong);
  }

  private static Segment nearest(List<Segment> segments, Segment piece) {
    return Collections.min(
        segments, Comparator.comparingDouble(segment -> segment.distanceTo(piece.at(0.5))));
  }

  /** A segment's colour, as a program would write it. */
  private static String colorOf(Segment segment) {
    int rgb = segment.color();
    return "(" + (rgb >> 16) + ", " + (rgb >> 8 & 255) + ", " + (rgb & 255) + ")";
  }
}
