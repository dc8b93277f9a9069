package linework.lang.firefly3d;

import static linework.lang.parse.habits.Habits.NAME;

import java.util.List;
import java.util.Map;
import linework.lang.grammar.Firefly3DLexer;
import linework.lang.grammar.Firefly3DParser;
import linework.lang.parse.Grammar;
import linework.lang.parse.habits.Habit;
import linework.lang.parse.habits.Habits;

/** How Firefly3D is written, and what to tell someone who writes it like another language. */
final class Firefly3DSyntax {
  private static final String TYPES =
      "the types are `int`, `float`, `bool`, `string`, `vec3<int>` and `vec3<float>`";

  private static final List<Habit> OWN =
      List.of(
          Habit.of(
              "(for)\\b[ \\t]*\\(.*",
              "Firefly3D has no `for` loop",
              "write `repeat 10 { … }`, or count with a variable and `while`"),
          Habits.spelling("else\\s+if\\b|elif\\b|elsif\\b", "elseif"),
          Habit.of(
                  "(endif)\\b",
                  "Firefly3D has no `endif`",
                  "the `}` of the `else` block ends the `if`")
              .fix("Remove `endif`", ""),
          Habit.of(
                  "(?:if|while|elseif)[ \\t]*\\([^=\\r\\n]*[^=!<>](=)(?!=)",
                  "`=` assigns, and a condition must compare",
                  "")
              .fix("Replace with `==`", "=="),
          Habits.BARE_RETURN,
          Habit.of(
                  "(vec3)()[ \\t]+" + NAME + "([ \\t]*=[ \\t]*\\([-\\d, ]+\\))?",
                  "a `vec3` must say what it holds",
                  "write `vec3<int>` or `vec3<float>`")
              .fix(
                  "Say what it holds",
                  match -> List.of("$1", match.group(3) == null ? "<float>" : "<int>")),
          Habit.of(
              "vec3[ \\t]*<[ \\t]*(?!int\\b|float\\b)(" + NAME + ")[ \\t]*>",
              "a `vec3` holds ints or floats",
              "write `vec3<int>` or `vec3<float>`"),
          Habits.innerFunction("int|float|bool|string"),
          Habits.EMPTY_STATEMENT,
          Habit.of(
                  "(?<=[=(,] {0,3})(\\[)[^\\]\\r\\n]*(\\])",
                  "a vec3 stands between parentheses",
                  "write `(x, y, z)`")
              .fix("Use parentheses", "(", ")"),
          Habit.of(
              "(" + NAME + ")(\\.)([xyz])\\b",
              "a vec3 has no `.$3`",
              "read its elements with `getX($1)`, `getY($1)` and `getZ($1)`"),
          Habits.type("void", "int", Habits.RETURNS),
          Habits.type("double", "float", TYPES),
          Habits.type("boolean", "bool", TYPES),
          Habit.of(
                  "(if|elseif|while|else)\\b[ \\t]*+(?:"
                      + Habits.PARENTHESES
                      + ")?+\\s*+()[^;{}\\r\\n]++;()",
                  "the body of `$1` must stand between braces",
                  "even a single statement needs them")
              .fix("Add the braces", "$1", "{ ", " }"),
          Habits.severalVariables("int|float|bool|string"),
          Habits.untyped("int sides = 4;"),
          Habits.BARE_CONDITION,
          Habits.SEMICOLON_AFTER_BLOCK,
          Habits.remainder());

  static final Grammar GRAMMAR =
      new Grammar(
          Firefly3DLexer::new,
          Firefly3DParser::new,
          Firefly3DParser::program,
          Habits.all(OWN, Habits.foreignOperators("=", "&&", "||")),
          Map.of(
              "else",
              "every `if` needs an `else`, even one that does nothing: `else {}`",
              "{",
              "the body of a function, a loop or an `if` always stands between braces",
              ";",
              Habits.SEMICOLONS,
              "int",
              TYPES));

  private Firefly3DSyntax() {}
}
