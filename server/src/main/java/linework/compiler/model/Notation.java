package linework.compiler.model;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The spellings that editor features need to know, and that differ between the languages.
 *
 * @param argumentSeparator what stands between the arguments of a call
 * @param clauseStarts the tokens that start a further clause of a statement, as {@code else} does
 * @param statementEnds the keywords that close a statement as a bracket would, as {@code endif}
 *     does
 * @param colorFormat a colour's code, with {@code %d} for each of red, green and blue
 * @param variableTypes the types of plain values, or none where variables are not declared
 */
public record Notation(
    String argumentSeparator,
    Set<String> clauseStarts,
    Set<String> statementEnds,
    String colorFormat,
    String assignment,
    List<String> variableTypes) {
  /** What most of the languages write. */
  public static final Notation USUAL =
      new Notation(",", Set.of("else"), Set.of(), "(%d, %d, %d)", "=", List.of());

  public Notation withArgumentSeparator(String separator) {
    return new Notation(
        separator, clauseStarts, statementEnds, colorFormat, assignment, variableTypes);
  }

  public Notation withClauses(Set<String> starts, Set<String> ends) {
    return new Notation(argumentSeparator, starts, ends, colorFormat, assignment, variableTypes);
  }

  public Notation withVariables(String assigns, String... types) {
    return new Notation(
        argumentSeparator, clauseStarts, statementEnds, colorFormat, assigns, List.of(types));
  }

  /** The code that replaces a {@link Swatch}. Each level is from 0 to 255. */
  public String color(long red, long green, long blue) {
    return String.format(Locale.ROOT, colorFormat, red, green, blue);
  }
}
