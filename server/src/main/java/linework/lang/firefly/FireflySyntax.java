package linework.lang.firefly;

import static linework.lang.parse.habits.Habits.NAME;
import static linework.lang.parse.habits.Habits.PARENTHESES;
import static linework.lang.parse.habits.Habits.PART;

import java.util.List;
import java.util.Map;
import linework.lang.grammar.FireflyLexer;
import linework.lang.grammar.FireflyParser;
import linework.lang.parse.Grammar;
import linework.lang.parse.habits.Habit;
import linework.lang.parse.habits.Habits;

/** How Firefly is written, and what to tell someone who writes it like another language. */
final class FireflySyntax {
  private static final String IF =
      "an `if` always has all its parts: `if … { … } else { … } endif`";
  private static final String LET =
      "`let turn(2) = { … }` defines a function that reads its two arguments as `$1` and `$2`";

  private static final String CALLEE =
      "(?!(?:sin|cos|sqrt|if|while|on|off|else|endif)\\b)(" + NAME + ")";
  private static final String NO_VALUE = "a call of `$1` cannot stand for a value";

  /** The help for a call that stands where a value belongs. */
  static final String VALUES = "the only functions that give a value are `sin`, `cos` and `sqrt`";

  private static final List<Habit> OWN =
      List.of(
          Habit.of(
              "(for)\\b[ \\t]*\\(.*;.*",
              "Firefly has no `for` loop",
              "count with a variable: `i = 0  while i < 10 { …  i = i + 1 }`"),
          Habit.of("(;)", "Firefly has no `;`", "one statement simply follows another")
              .fix("Remove `;`", ""),
          Habit.of("(?<!\\d)(\\.\\d+)", "a float needs a digit before its point", "")
              .fix("Write `0$1`", "0$1"),
          Habit.of(
              "(\\$\\d+)[ \\t]*=(?!=)",
              "the argument `$1` cannot be assigned",
              "copy it into a variable and change that: `size = $1`"),
          Habit.of(
                  "(?<=(?:\\bon|\\boff|=) {0,3})(\\()" + PART + "," + PART + "(\\))",
                  "a vector stands between square brackets",
                  "write `[x, y]`")
              .fix("Use square brackets", "[", "]"),
          Habit.of(
                  "(let[ \\t]+)" + NAME + "[ \\t]*=(?![ \\t]*\\{)",
                  "`let` defines functions, not variables",
                  "a variable starts with its first assignment")
              .fix("Remove `let`", ""),
          Habit.of(
              "let[ \\t]+" + NAME + "[ \\t]*\\((" + NAME + "[^)\\r\\n]*)\\)",
              "these parentheses hold the number of arguments, not their names",
              "the function reads its arguments by number, each after a `$`"),
          Habit.of("(then\\b[ \\t]*)", "Firefly has no `then`", IF).fix("Remove `then`", ""),
          Habit.of(
              "(elif|elseif|elsif)\\b.*",
              "Firefly has no `$1`",
              "write `else if`, and end each `if` with an `endif` of its own"),
          Habits.spelling("end[ \\t]+if\\b|end\\b|fi\\b", "endif"),
          Habit.of(
              "(\"[^\"\\r\\n]*\")",
              "Firefly has no strings",
              "its values are numbers, truth values and vectors"),
          Habit.of(
              "(" + NAME + ")\\.([xy])[ \\t]*=(?!=)",
              "`$1.$2` cannot be assigned",
              "assign the whole vector, as in `$1 = [0.5, $1.y]`"),
          Habit.of(
              "(\\[[^\\[\\],\\r\\n]++(?:,[^\\[\\],\\r\\n]++){2,}\\])",
              "a vector has two elements",
              "write `[x, y]`"),
          Habit.of(
              "(\\$)(?!\\d)",
              "`$` needs the number of an argument right after it",
              "a function reads its arguments by number, and never by name"),
          Habit.of("(?<=[-=+*/(\\[,<>] {0,3})" + CALLEE + "\\(" + PART + ",.*", NO_VALUE, VALUES),
          Habit.of(CALLEE + PARENTHESES + "[ \\t]*(?:on\\b|off\\b|[*/][^*/]).*", NO_VALUE, VALUES),
          Habits.remainder());

  static final Grammar GRAMMAR =
      new Grammar(
          FireflyLexer::new,
          FireflyParser::new,
          FireflyParser::program,
          Habits.all(OWN, Habits.foreignOperators("=", "&&", "||")),
          Map.of("else", IF, "endif", IF, "if", IF, "let", LET));

  private FireflySyntax() {}
}
