package linework.features.compare;

import java.util.List;
import java.util.Locale;
import linework.base.source.Span;
import linework.features.compare.ink.InkDifference;
import org.jspecify.annotations.Nullable;

/**
 * How one program did.
 *
 * @param missing with {@code extra}, a share of the target's ink or lines
 * @param hint a sentence, or empty for a match
 * @param place the code that the hint is about
 * @param ink the difference, for a drawing that was compared
 * @param lines the first lines of the difference, for a text that was compared
 */
public record Grade(
    Result result,
    double missing,
    double extra,
    String hint,
    @Nullable Span place,
    @Nullable InkDifference ink,
    List<LineDiff.Line> lines) {

  /** The ways in which a comparison ends. */
  public enum Result {
    MATCH,
    DIFFERS,
    /** The program cannot be read or run. */
    ERRORS,
    /** It stopped with an error, or at a limit. */
    FAILED,
    /** There is a target, but no program. */
    ABSENT;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** For a program that gave nothing to compare. */
  public static Grade uncompared(Result result, String hint, @Nullable Span place) {
    return new Grade(result, 1, 0, hint, place, null, List.of());
  }

  public Grade withHint(String other) {
    return new Grade(result, missing, extra, other, place, ink, lines);
  }

  /**
   * Turns a match into a difference, for a program that draws or writes the right thing but is
   * wrong otherwise.
   */
  Grade spoiledBy(String reason) {
    return new Grade(Result.DIFFERS, missing, extra, reason, place, ink, lines);
  }

  /** A copy that is small enough to keep, since the ink can be large. */
  public Grade withoutInk() {
    return new Grade(result, missing, extra, hint, place, null, lines);
  }

  /**
   * The ink or lines that the program shares with its target, in whole percent of what either has.
   * Only a match gets 100.
   */
  public int percent() {
    return result == Result.MATCH
        ? 100
        : (int) Math.min(99, Math.round(100 * (1 - missing) / (1 + extra)));
  }
}
