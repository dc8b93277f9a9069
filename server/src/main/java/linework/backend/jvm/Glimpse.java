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
 */
public record Glimpse(Type type, Object kept) {
  private static final int LONGEST_STRING = 40;
  private static final Pattern LONG_FRACTION = Pattern.compile("\\d+\\.\\d{4,}");
  private static final int BRIEF_DIGITS = 4;

  /** Of a value as the engine holds it. */
  public static Glimpse of(Type type, Object held) {
    if (type == Type.STRING) {
      return new Glimpse(type, ((Text) held).prefix(LONGEST_STRING + 1));
    }
    return new Glimpse(type, held instanceof SortedTable map ? map.size() : held);
  }

  /** Whether both are known to be the same value, which a part of one cannot show. */
  public boolean isSameAs(Glimpse other) {
    return !type.isMap() && !isCutShort() && Objects.deepEquals(kept, other.kept);
  }

  /** NaN for what is no number. */
  public double number() {
    return kept instanceof Number number && (type.isInteger() || type.isFloating())
        ? number.doubleValue()
        : Double.NaN;
  }

  public boolean isEmptyString() {
    return kept.equals(Text.EMPTY);
  }

  /** As the language writes it. */
  public String text() {
    if (type.isMap()) {
      int size = (int) kept;
      return "{" + Phrases.number(size) + (size == 1 ? " entry}" : " entries}");
    }
    return isCutShort()
        ? new Value(type, ((Text) kept).prefix(LONGEST_STRING), null).text() + "…"
        : new Value(type, kept, null).text();
  }

  /** The same with long fractions rounded, for a message. */
  public String briefText() {
    return type == Type.STRING
        ? text()
        : LONG_FRACTION.matcher(text()).replaceAll(number -> rounded(number.group()));
  }

  private boolean isCutShort() {
    return kept instanceof Text text && text.length() > LONGEST_STRING;
  }

  private static String rounded(String number) {
    BigDecimal exact = new BigDecimal(number);
    int digits = Math.max(BRIEF_DIGITS, exact.precision() - exact.scale() + 1);
    BigDecimal brief = exact.round(new MathContext(digits)).stripTrailingZeros();
    return brief.setScale(Math.max(1, brief.scale())).toPlainString();
  }
}
