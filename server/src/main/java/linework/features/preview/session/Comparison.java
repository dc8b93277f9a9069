package linework.features.preview.session;

import java.util.List;
import linework.features.compare.Grade;
import linework.features.compare.GradingRules;
import linework.features.compare.Verdict;
import linework.features.preview.picture.InkLayer;
import linework.features.preview.picture.LiveFrame;
import org.jspecify.annotations.Nullable;

/**
 * A text beside the target of one case.
 *
 * @param name the name of the target's file
 * @param text the version that was compared
 * @param input what a text program was given, if that came from a file
 * @param overview null if the target cannot be used
 * @param grade the case's grade; null if the target cannot be used
 * @param problem why the target cannot be used, or empty
 * @param target with {@code missing} and {@code extra}, what to paint for a drawing
 * @param fix null until a fix is found
 */
public record Comparison(
    String name,
    VersionedText text,
    @Nullable String input,
    @Nullable Overview overview,
    @Nullable Grade grade,
    String problem,
    @Nullable InkLayer target,
    @Nullable InkLayer missing,
    @Nullable InkLayer extra,
    @Nullable OfferedFix fix) {

  /** With more strokes, two drawings and their differences could fill the server's heap. */
  public static final GradingRules RULES = new GradingRules(null, 1 << 20);

  /**
   * How the text does in the whole exercise.
   *
   * @param plain whether the exercise has only one case, which changes nothing
   * @param next the file of the exercise after this one, once this one is solved
   */
  public record Overview(Verdict verdict, boolean plain, @Nullable String next) {}

  /** What a view must fit besides the drawing. */
  public static List<LiveFrame> framesOf(@Nullable Comparison comparison) {
    return comparison == null || comparison.target == null
        ? List.of()
        : List.of(comparison.target.frame());
  }

  static Comparison impossible(String name, VersionedText text, String problem) {
    return new Comparison(name, text, null, null, null, problem, null, null, null, null);
  }

  /** For a picture that is not of this case. */
  Comparison withoutInk() {
    return new Comparison(name, text, input, overview, grade, problem, null, null, null, fix);
  }

  /** For the picture of the fixed text, in which nothing is missing or extra. */
  Comparison withoutMarks() {
    return new Comparison(name, text, input, overview, grade, problem, target, null, null, fix);
  }

  Comparison with(OfferedFix found) {
    return new Comparison(
        name, text, input, overview, grade, problem, target, missing, extra, found);
  }
}
