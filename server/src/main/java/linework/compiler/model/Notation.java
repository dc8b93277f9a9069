package linework.compiler.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The spellings that editor features need to know, and that differ between the languages.
 *
 * @param argumentSeparator what stands between the arguments of a call
 * @param clauseStarts the tokens that start a further clause of a statement, as {@code else} does
 * @param statementEnds the keywords that close a statement as a bracket would, as {@code endif}
 *     does
 * @param blockEnds the keywords and snippets of the statements that leave a function, and so stand
 *     last in their block
 * @param shortCircuits the operators that may skip their right side
 * @param variableTypes the types of plain values, or none where variables are not declared
 * @param partFormats the code that reads a part of a value, with {@code %s} for the value and the
 *     key
 */
public record Notation(
    String argumentSeparator,
    Set<String> clauseStarts,
    Set<String> statementEnds,
    Set<String> blockEnds,
    String assignment,
    Set<String> shortCircuits,
    List<String> variableTypes,
    Map<Part, String> partFormats) {
  /** The kinds of part that values have. A coordinate's key is x, y or z. */
  public enum Part {
    COORDINATE,
    POINT,
    CURVE,
    MAP_ENTRY
  }

  /** The code that reads a part of a value, such as {@code p.getX()}. */
  public String part(Part kind, String value, String key) {
    return String.format(Locale.ROOT, Objects.requireNonNull(partFormats.get(kind)), value, key);
  }

  /** The code that replaces a {@link Swatch}. Each level is from 0 to 255. */
  public String color(long red, long green, long blue) {
    return String.format(Locale.ROOT, "(%d, %d, %d)", red, green, blue);
  }
}
