package linework.features.compare;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.Value;
import linework.base.source.Phrases;
import linework.compiler.ir.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a run must give back, besides what it draws or writes. A null is not compared.
 *
 * @param value that of the case's call, as the language writes it
 * @param status the exit status, which a recorded text cannot hold
 */
public record Returned(@Nullable String value, @Nullable Integer status) {
  static final Returned ANYTHING = new Returned(null, null);

  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[\\[\\](), ]+");
  private static final int LONGEST_QUOTE = 60;

  /** Another order of the same sums rounds differently, by about this share of a 32-bit float. */
  private static final double ROUNDING = 1e-6;

  /** The hint for an outcome that differs. */
  public Optional<String> difference(Outcome outcome) {
    Value given = outcome.value();
    if (value != null && (given == null || !isSame(given, value))) {
      String is = given == null ? "no value" : Phrases.shortened(given.wholeText(), LONGEST_QUOTE);
      return Optional.of(
          "The call gives "
              + is
              + ", but should give "
              + Phrases.shortened(value, LONGEST_QUOTE)
              + ".");
    }
    return status == null || status == outcome.status()
        ? Optional.empty()
        : Optional.of("The exit status is " + outcome.status() + ", but should be " + status + ".");
  }

  private static boolean isSame(Value given, String wanted) {
    String text = given.wholeText();
    if (text.equals(wanted) || given.type() == Type.STRING || given.type().isMap()) {
      return text.equals(wanted);
    }
    String[] is = BETWEEN_NUMBERS.split(text, -1);
    String[] should = BETWEEN_NUMBERS.split(wanted, -1);
    return is.length == should.length
        && IntStream.range(0, is.length).allMatch(i -> isSameNumber(is[i], should[i]));
  }

  private static boolean isSameNumber(String is, String should) {
    try {
      double wanted = Double.parseDouble(should);
      boolean isFloat = is.contains(".") || should.contains(".");
      return isFloat
          ? Math.abs(Double.parseDouble(is) - wanted) <= ROUNDING * Math.max(Math.abs(wanted), 1e-3)
          : is.equals(should);
    } catch (NumberFormatException word) {
      return is.equals(should);
    }
  }
}
