package linework.lang.curve;

import static linework.lang.parse.habits.Habits.NAME;
import static linework.lang.parse.habits.Habits.PART;
import static linework.lang.parse.habits.Habits.TERM;

import java.util.List;
import java.util.Map;
import linework.lang.grammar.CurveLexer;
import linework.lang.grammar.CurveParser;
import linework.lang.parse.Grammar;
import linework.lang.parse.habits.Habit;
import linework.lang.parse.habits.Habits;

/** How Curve is written, and what to tell someone who writes it like another language. */
final class CurveSyntax {
  private static final String TYPES = "the types are `int`, `Point`, `Curve` and `Layer`";

  private static final String WHOLE =
      "scale up, and divide last: `x * 3 / 2` is one and a half times `x`";

  private static final String CURVE =
      "write its start, two controls and end as `(0, 0)(1, 2)(3, 2)(4, 0)`; for a Point `p`, write `(p.getX(), p.getY())`";

  private static final List<Habit> OWN =
      List.of(
          Habit.of(
                  "(!(?!=)|not )" + TERM + "()",
                  "Curve has no `!`",
                  "0 is false, so compare with 0: `(x == 0)`")
              .fix("Compare with 0", "(", " == 0)"),
          Habit.of("\\d+(\\.\\d*)(?![a-zA-Z])", "Curve has only whole numbers", WHOLE)
              .fix("Drop `$1`", ""),
          Habit.of("(\\.\\d+)", "Curve has only whole numbers", WHOLE).fix("Replace with `0`", "0"),
          Habit.of("(\"[^\"\\r\\n]*\")", "Curve has no strings", "`print` writes an int"),
          Habit.of(
                  "\\.(x)\\b(?![ \\t]*[(=])",
                  "a Point has no `.x`",
                  "use its methods `getX()` and `setX(n)`")
              .fix("Write `getX()`", "getX()"),
          Habit.of(
                  "\\.(y)\\b(?![ \\t]*[(=])",
                  "a Point has no `.y`",
                  "use its methods `getY()` and `setY(n)`")
              .fix("Write `getY()`", "getY()"),
          Habit.of(
                  "(?=([-+]))(\\1\\1(" + NAME + "))(?=[ \\t]*[;)])",
                  "`$1$1` follows its variable",
                  "`$3$1$1` gives the new value")
              .fix("Write `$3$1$1`", "$1", "$3$1$1"),
          Habits.BARE_RETURN,
          Habit.of(
                  "\\.(?=([xy]))(\\1[ \\t]*=[ \\t]*)(?!=)[^;\\r\\n]++()",
                  "a Point has no `.$1`",
                  "change it with its methods `setX(n)` and `setY(n)`")
              .fix(
                  "Call the method",
                  match -> List.of("$1", match.group(1).equals("x") ? "setX(" : "setY(", ")")),
          Habit.of(
                  "\\.(getX|getY|getSize)\\b()(?![ \\t]*[()])",
                  "a method is called with parentheses",
                  "write `$1()`")
              .fix("Add `()`", "$1", "()"),
          Habit.of(
              NAME + "(\\[)[^\\],\\r\\n]++\\]",
              "Curve has no `[ ]` after a name",
              "a Layer has the method `getCurve(i)`, and a Curve has `getPoint(i)`"),
          Habit.of(
              "(?<=[=(\\[,] {0,3})(\\(" + PART + "(?:," + PART + "){2,}\\))",
              "a Point has two numbers, and a Curve has no commas between its Points",
              CURVE),
          Habit.of(
              "(?<=[=(\\[,] {0,3})((?:\\((?:"
                  + PART
                  + ","
                  + PART
                  + "|"
                  + NAME
                  + ")\\)[ \\t]*){2,}+|"
                  + NAME
                  + "(?:[ \\t]+"
                  + NAME
                  + "){3})(?=[;,)\\]])",
              "a Curve is four Points, each written as a pair",
              CURVE),
          Habit.of(
                  "(--)(?=[ \\t]*\\d)",
                  "`--` takes 1 from the variable before it",
                  "two minus signs need a space between them")
              .fix("Write `- -`", "- -"),
          Habit.of(
              "(?<== {0,3})\\(" + PART + "," + PART + "\\)[ \\t]*(,)[ \\t]*\\(",
              "a Curve has no commas between its Points",
              CURVE),
          Habits.innerFunction("int|Point|Curve|Layer"),
          Habits.EMPTY_BODY,
          Habits.EMPTY_STATEMENT,
          Habits.ELIF,
          Habits.type("void", "int", Habits.RETURNS),
          Habits.type("float|double|long|bool|boolean", "int", TYPES),
          Habits.severalVariables("int|Point|Curve|Layer"),
          Habits.untyped("int size;"),
          Habits.BARE_CONDITION,
          Habits.SEMICOLON_AFTER_BLOCK,
          Habits.remainder());

  static final Grammar GRAMMAR =
      new Grammar(
          CurveLexer::new,
          CurveParser::new,
          CurveParser::program,
          Habits.all(LogicHabits.HABITS, OWN, Habits.updates("="), Habits.operators()),
          Map.of(";", Habits.SEMICOLONS, "int", TYPES));

  private CurveSyntax() {}
}
