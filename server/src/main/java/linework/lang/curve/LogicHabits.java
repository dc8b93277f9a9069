package linework.lang.curve;

import static linework.lang.parse.habits.Habits.PARENTHESES;

import java.util.List;
import java.util.regex.MatchResult;
import linework.lang.parse.habits.Habit;
import linework.lang.parse.habits.Habits;

/**
 * The habit of writing {@code &&} and {@code ||}. Arithmetic can stand in for them, but it takes
 * any int for what it is, and works out both sides, so a fix is offered only where it keeps the
 * meaning.
 */
final class LogicHabits {
  private static final String AND = "&&|\\band\\b";
  private static final String OR = "\\|\\||\\bor\\b";
  private static final String BOTH_SIDES =
      "; both sides are always worked out, so where that would do harm, use two `if`s";

  /** Looks back for what stands before a whole operand. */
  private static final String START = "(?<=(?:[(,;{}]|[^=!<>]=|return|\\|\\||\\bor)\\s{0,60})";

  static final List<Habit> HABITS =
      List.of(
          habit(AND, AND + "|" + OR, "*", "", "the product of two is true when both are"),
          habit(OR, OR, "+", " > 0", "the sum of two is above 0 when either is true"),
          Habit.of(
              "(" + AND + "|" + OR + ")",
              "Curve has no `$1`",
              "use two `if`s, or multiply comparisons for \"and\" and add them for \"or\""));

  private LogicHabits() {}

  /** The right operand runs up to an operator that is as loose. */
  private static Habit habit(
      String operator, String asLoose, String sign, String ending, String reason) {
    String piece = "(?:[=!<>]=|" + PARENTHESES + "|[^(),;={}\\r\\n])";
    String left = "(?!(?:return|if|while|else)\\b)(?:(?!" + AND + "|" + OR + ")" + piece + ")+?";
    String right = "(?:(?!" + asLoose + ")" + piece + ")+?";
    String end = "(?=\\s*(?:[),;]|" + asLoose + "))";
    return Habit.of(
            START + "()" + left + "()\\s*(" + operator + ")\\s*()" + right + "()" + end,
            "Curve has no `$3`",
            "a comparison gives 1 or 0, so "
                + reason
                + ": `(a < b) "
                + sign
                + " (c < d)"
                + ending
                + "`"
                + BOTH_SIDES)
        .fix("Write `(…) " + sign + " (…)" + ending + "`", match -> texts(match, sign, ending));
  }

  private static List<String> texts(MatchResult match, String sign, String ending) {
    String left = match.group().substring(0, match.start(2) - match.start());
    String right = match.group().substring(match.start(4) - match.start());
    boolean mayFail = right.matches(".*(/(?! *[1-9])|getPoint|getCurve).*");
    return mayFail || Habits.mayAct(right)
        ? List.of()
        : List.of("(", closing(left), sign, "(", closing(right) + ending);
  }

  /** Closes an operand so that it is 1 or 0. */
  private static String closing(String operand) {
    return operand.replaceAll(PARENTHESES, "").matches(".*([<>]|[=!]=).*") ? ")" : " != 0)";
  }
}
