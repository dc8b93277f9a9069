package linework.backend.jvm;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Pattern;
import linework.backend.runtime.text.SortedTable;
import linework.backend.runtime.text.Text;
import linework.base.source.Phrases;
import linework.compiler.ir.Type;

/**
 * Enough of a value to show it later, in little memory: the start of a string, the size of a map,
 * and all of anything else.
 *
 * @param length the length of the whole string or map, or else 0
 */
public record Glimpse(Type type, Object kept, int length) {
  private static final int LONGEST_STRING = 40;
  private static final Pattern LONG_FRACTION = Pattern.compile("\\d+\\.\\d{4,}");
  private static final int BRIEF_DIGITS = 4;

  /** A glimpse of a value as the engine holds it. */
  public static Glimpse of(Type type, Object held) {
    if (held instanceof Text text) {
      return new Glimpse(type, text.prefix(LONGEST_STRING), text.length());
    }
    return held instanceof SortedTable map
        ? new Glimpse(type, map.size(), map.size())
        : new Glimpse(type, held, 0);
  }

  /** Whether both are known to be the same value, which a glimpse of only a part cannot show. */
  public boolean isSameAs(Glimpse other) {
    return !type.isMap() && !isCutShort() && Objects.deepEquals(kept, other.kept);
  }

  /** The value if it is a number, or else NaN. */
  public double number() {
    return kept instanceof Number number && (type.isInteger() || type.isFloating())
        ? number.doubleValue()
        : Double.NaN;
  }

  /** The number, or the length of the string or map. NaN for anything else. */
  public double size() {
    return type == Type.STRING || type.isMap() ? length : number();
  }

  /** The value as the language writes it. */
  public String text() {
    if (type.isMap()) {
      return "{" + Phrases.number(length) + (length == 1 ? " entry}" : " entries}");
    }
    return new Value(type, kept, null).text() + (isCutShort() ? "…" : "");
  }

  /** The {@link #text} with long fractions rounded, for a message. */
  public String briefText() {
    return type == Type.STRING
        ? text()
        : LONG_FRACTION.matcher(text()).replaceAll(number -> rounded(number.group()));
  }

  private boolean isCutShort() {
    return type == Type.STRING && length > LONGEST_STRING;
  }

  private static String rounded(String number) {
    BigDecimal exact = new BigDecimal(number);
    int digits = Math.max(BRIEF_DIGITS, exact.precision() - exact.scale() + 1);
    BigDecimal brief = exact.round(new MathContext(digits)).stripTrailingZeros();
    return brief.setScale(Math.max(1, brief.scale())).toPlainString();
  }
}
