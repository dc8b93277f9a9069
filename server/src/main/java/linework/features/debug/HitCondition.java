package linework.features.debug;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.base.command.Refusal;

/** Which hits of a breakpoint count, as in {@code 5}, {@code >= 5} or {@code % 5}. */
public record HitCondition(String operator, long number) {
  static final HitCondition ANY = new HitCondition(">", 0);

  private static final Pattern FORM = Pattern.compile("(|==?|[<>]=?|%)\\s*(\\d{1,18})");

  public static HitCondition parse(String text) {
    if (text.isBlank()) {
      return ANY;
    }
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches() || (form.group(1).equals("%") && Long.parseLong(form.group(2)) == 0)) {
      throw Refusal.because(
          "a hit count is a number, such as `5` for the fifth time, `>= 5` for from then on, or `% 5` for every fifth");
    }
    return new HitCondition(form.group(1), Long.parseLong(form.group(2)));
  }

  /** The first hit is 1. */
  boolean accepts(long hit) {
    return switch (operator) {
      case ">" -> hit > number;
      case ">=" -> hit >= number;
      case "<" -> hit < number;
      case "<=" -> hit <= number;
      case "%" -> hit % number == 0;
      default -> hit == number;
    };
  }
}
