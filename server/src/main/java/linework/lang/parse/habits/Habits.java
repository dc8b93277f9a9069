package linework.lang.parse.habits;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The habits that more than one of the languages has to correct, and parts for patterns. */
public final class Habits {
  public static final String NAME = "[a-zA-Z]\\w*+";

  /** Parentheses and what is in them, nested up to three deep. */
  public static final String PARENTHESES =
      "\\((?:[^()\\r\\n]|\\((?:[^()\\r\\n]|\\([^()\\r\\n]*+\\))*+\\))*+\\)";

  /** An operand with no operator in it: a number, a name, a call or a parenthesis. */
  public static final String TERM = "(?:[\\w.$]|" + PARENTHESES + ")++";

  /** What stands between the commas of a list in parentheses. */
  public static final String PART = "(?:[^(),\\r\\n]|" + PARENTHESES + ")++";

  /** Looks ahead for where a simple statement ends. */
  private static final String END = "(?=[ \\t]*(?:[;)}]|$|//|/\\*))";

  /** The help for a missing semicolon, in the languages that look like C. */
  public static final String SEMICOLONS =
      "a declaration, an assignment, a call and a `return` each end with `;`";

  /** The help for a function with no value, in a language that has none. */
  public static final String RETURNS =
      "every function returns a value; where none is needed, make it an `int` and end with `return 0;`";

  /** For languages in which every function returns a value. */
  public static final Habit BARE_RETURN =
      Habit.of("(return)()[ \\t]*;", "`return` needs a value", RETURNS).fix("Return 0", "$1", " 0");

  /** For languages that put a condition between parentheses. */
  public static final Habit BARE_CONDITION =
      Habit.of(
              "(if|elseif|while)[ \\t]+(?!"
                  + PARENTHESES
                  + "\\s*\\{)()(?:[^(){};\\r\\n]|"
                  + PARENTHESES
                  + ")+?()\\s*\\{",
              "the condition of `$1` must stand between parentheses",
              "write `$1 (…) { … }`")
          .fix("Add the parentheses", "$1", "(", ")");

  /** For languages that have semicolons, but no empty statement. */
  public static final Habit SEMICOLON_AFTER_BLOCK =
      Habit.of(
              "(?<=\\}[ \\t]{0,8})(;)",
              "no `;` follows a closing `}`",
              "the brace already ends what it closes")
          .fix("Remove `;`", "");

  /**
   * For languages that write {@code else if}. {@code elif (x)} reads as a call, so the pattern must
   * reach to the error after it.
   */
  public static final Habit ELIF =
      Habit.of("(elseif|elif|elsif)\\b.*", "`$1` is written `else if` in this language", "")
          .fix("Replace with `else if`", "else if");

  /** For languages with braces and semicolons, none of which has an empty statement. */
  public static final Habit EMPTY_STATEMENT =
      Habit.of("(?<=[;{]\\s{0,40})(;)", "this `;` ends nothing", "").fix("Remove `;`", "");

  /** For languages whose loops and branches take any statement. */
  public static final Habit EMPTY_BODY =
      Habit.of(
              "(if|while|for)[ \\t]*" + PARENTHESES + "[ \\t]*(;)(\\s*\\{)?",
              "no `;` follows the head of `$1`",
              "its body comes straight after the `)`; an empty one is `{}`")
          .fix("Take the `;` out", match -> List.of("$1", match.group(3) == null ? " {}" : ""));

  private Habits() {}

  /** One list from habits in groups. */
  @SafeVarargs
  public static List<Habit> all(List<Habit>... groups) {
    List<Habit> all = new ArrayList<>();
    for (List<Habit> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }

  /** Other languages' operators, for one that has these signs for assignment, "and" and "or". */
  public static List<Habit> foreignOperators(String assign, String and, String or) {
    return all(updates(assign), steps(assign), logic(and, or), operators());
  }

  /** {@code x += 1} and its kin, for a language that assigns with the given sign. */
  public static List<Habit> updates(String assign) {
    String start = "(" + NAME + "(?:\\[[^\\]\\r\\n]*\\])?)[ \\t]*";
    String message = "there is no `$2=` in this language";
    String help = "write it out: `$1 " + assign + " $1 $2 …`";
    String title = "Write `$1 " + assign + " $1 $2 …`";
    String spelt = assign + " $1 $2";
    return List.of(
        Habit.of(start + "(?=(\\+|[-*/](?==[ \\t]*" + TERM + END + ")))(.=)", message, help)
            .fix(title, "$1", "$2", spelt),
        Habit.of(
                start + "(?=([-*/]))(.=)[ \\t]*()(?:[^;(){}\\r\\n]|" + PARENTHESES + ")+?()" + END,
                message,
                help)
            .fix(title, "$1", "$2", spelt, "(", ")"));
  }

  /** {@code i++} and its kin, for a language that assigns with the given sign. */
  private static List<Habit> steps(String assign) {
    String spelt = "`$1 " + assign + " $1 $2 1`";
    String before = "`$3 " + assign + " $3 $1 1`";
    return List.of(
        Habit.of(
                "(" + NAME + "(?:\\[[^\\]\\r\\n]*\\])?)(?=([-+]))(\\2\\2)" + END,
                "there is no `$3` in this language",
                "write it out: " + spelt)
            .fix("Write " + spelt, "$1", "$2", " " + assign + " $1 $2 1"),
        Habit.of(
                "(?=([-+]))(\\1\\1(" + NAME + "))" + END,
                "there is no `$1$1` in this language",
                "write it out: " + before)
            .fix("Write " + before, "$1", "$3 " + assign + " $3 $1 1"));
  }

  /** Other spellings of "and", "or" and "not", for a language that has all three. */
  private static List<Habit> logic(String and, String or) {
    return List.of(
        spelling(and.equals("&") ? "and\\b|&&" : "and\\b|&(?!&)", and),
        spelling(or.equals("|") ? "or\\b|\\|\\|" : "or\\b|\\|(?!\\|)", or),
        Habit.of("(not[ \\t]+)(?=[a-zA-Z(])", "`not` is written `!` in this language", "")
            .fix("Replace with `!`", "!"));
  }

  /** Other spellings of comparisons, and powers, which none of the languages has. */
  public static List<Habit> operators() {
    return List.of(
        spelling("===", "=="),
        spelling("!==|<>|~=", "!="),
        spelling("=<", "<="),
        spelling("=>", ">="),
        Habit.of(
            "(?<=[\\w)] ?)(\\*\\*|\\^)",
            "there is no `$1` for powers in this language",
            "multiply instead, as in `x * x`"));
  }

  /** {@code a % b}, for a language without it. */
  public static Habit remainder() {
    String product = TERM + "(?:[ \\t]*[*/][ \\t]*" + TERM + ")*+";
    return Habit.of(
            "(?!return\\b)()(" + product + ")[ \\t]*(%)[ \\t]*(" + TERM + ")()",
            "there is no `%` in this language",
            "dividing ints drops the remainder, so the remainder is `a - a / b * b`")
        .fix(
            "Write `($2 - $2 / $4 * $4)`",
            match ->
                mayAct(match.group()) ? List.of() : List.of("(", "$2", "- $2 / $4 *", "$4", ")"));
  }

  /** Whether it matters how often this code runs: it calls more than a getter, or it assigns. */
  public static boolean mayAct(String code) {
    return Pattern.compile("\\b(?!get[A-Z])" + NAME + "\\s*\\(|\\+\\+|--|(?<![=!<>])=(?!=)")
        .matcher(code)
        .find();
  }

  /** An operator or a word that this language spells in another way. */
  public static Habit spelling(String regex, String proper) {
    return Habit.of("(" + regex + ")", "`$1` is written `" + proper + "` in this language", "")
        .fix("Replace with `" + proper + "`", proper);
  }

  /** A type that the language lacks, at the start of a declaration or a function. */
  public static Habit type(String regex, String proper, String help) {
    return Habit.of("(" + regex + ")[ \\t]+" + NAME, "there is no type `$1` in this language", help)
        .fix("Replace with `" + proper + "`", proper);
  }

  /** Several variables in one declaration, for a language with these types. */
  public static Habit severalVariables(String types) {
    return Habit.of(
            "("
                + types
                + ")[ \\t]*"
                + NAME
                + "(?:[^,;()\\r\\n]|"
                + PARENTHESES
                + ")*+(,)(?=[ \\t]*"
                + NAME
                + "[ \\t]*[;=,])",
            "a declaration names one variable",
            "give each variable a declaration of its own")
        .fix("Split the declaration", "$1", "; $1");
  }

  /** A function inside another, for a language whose functions start with these types. */
  public static Habit innerFunction(String types) {
    return Habit.of(
        "(?<=^[ \\t]{1,40})(?:" + types + ")[ \\t]+(" + NAME + ")[ \\t]*" + PARENTHESES + "\\s*\\{",
        "a function cannot be defined inside another",
        "move `$1` outside the braces of this one");
  }

  /** A variable declared without a type. */
  public static Habit untyped(String example) {
    return Habit.of(
        "(var|let|const|auto)[ \\t]+" + NAME,
        "there is no `$1` in this language",
        "a declaration starts with the variable's type, as in `" + example + "`");
  }
}
