package linework.features.preview.session;

import java.util.List;
import linework.features.compare.Grade;
import linework.features.preview.picture.InkLayer;
import linework.features.preview.picture.LiveFrame;
import org.jspecify.annotations.Nullable;

/**
 * A text beside its target.
 *
 * @param name that of the target's file
 * @param text the version that was compared
 * @param input what a text program was given, if that came from a file
 * @param grade null if the target cannot be used
 * @param problem why it cannot
 * @param target with {@code missing} and {@code extra}, what to paint for a drawing
 */
public record Comparison(
    String name,
    VersionedText text,
    @Nullable String input,
    @Nullable Grade grade,
    String problem,
    @Nullable InkLayer target,
    @Nullable InkLayer missing,
    @Nullable InkLayer extra) {

  /** What a view must fit besides the drawing. */
  public static List<LiveFrame> framesOf(@Nullable Comparison comparison) {
    return comparison == null || comparison.target == null
        ? List.of()
        : List.of(comparison.target.frame());
  }

  static Comparison impossible(String name, VersionedText text, String problem) {
    return new Comparison(name, text, null, null, problem, null, null, null);
  }
}
