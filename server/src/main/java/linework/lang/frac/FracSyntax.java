package linework.lang.frac;

import static linework.lang.parse.habits.Habits.NAME;

import java.util.List;
import java.util.Map;
import linework.lang.grammar.FracLexer;
import linework.lang.grammar.FracParser;
import linework.lang.parse.Grammar;
import linework.lang.parse.habits.Habit;
import linework.lang.parse.habits.Habits;

/** How FRAC is written, and what to tell someone who writes it like another language. */
final class FracSyntax {
  private static final String TYPES = "the types are `int`, `double`, `bool` and `string`";
  private static final String GRAM =
      "a gram has three parts, in this order: `alphabet: [F], init: 'F', rules: { 'F' -> move(1) }`";
  private static final String RULE =
      "a rule is `'F' -> 'F l F'` to rewrite a symbol, or `'F' -> move(1)` to give it an action";

  private static final List<Habit> OWN =
      List.of(
          Habit.of(
                  "^((?:int|double|bool|string|void|def|function)[ \\t]+)" + NAME + "[ \\t]*\\(",
                  "a FRAC function starts with its name",
                  "its type is that of the values that it returns")
              .fix("Start with the name", ""),
          Habit.of("(\"([\\w ]*)\")", "symbols stand between single quotes", RULE)
              .fix("Use single quotes", "'$2'"),
          Habit.of(
                  "(?<=\\[[\\w, ']{0,80})('(\\w+)')(?=[ \\t]*[,\\]])",
                  "the alphabet lists its symbols without quotes",
                  "write `alphabet: [F, l, r]`")
              .fix("Remove the quotes", "$2"),
          Habit.of("(?<=' {0,3})(=>|=|:)", "a rule is written with `->`", RULE)
              .fix("Replace with `->`", "->"),
          Habit.of(
                  "(" + NAME + ")(?=[ \\t]*->)",
                  "the symbol of a rule stands between single quotes",
                  RULE)
              .fix("Write `'$1'`", "'$1'"),
          Habit.of("(,)(?=\\s*[}\\]])", "no `,` follows the last item", "").fix("Remove `,`", ""),
          Habit.of(
              "(return)[ \\t]*;",
              "`return` needs a value",
              "a function with no value simply runs to its closing `}`"),
          Habit.of(
                  "(?<=-> {0,3})(" + NAME + "(?:[ \\t]+" + NAME + ")++)(?=[ \\t]*(?:[,}]|$))",
                  "symbols stand between single quotes",
                  RULE)
              .fix("Write `'$1'`", "'$1'"),
          Habit.of(
                  "(for)[ \\t]*\\([^;\\r\\n]*;[ \\t]*();",
                  "a `for` needs its condition",
                  "for a loop without end, write `true`")
              .fix("Add `true`", "$1", "true"),
          Habits.EMPTY_BODY,
          Habits.EMPTY_STATEMENT,
          Habits.ELIF,
          Habits.type("float", "double", TYPES),
          Habits.type("boolean", "bool", TYPES),
          Habits.severalVariables("int|double|bool|string"),
          Habits.untyped("int depth = 4;"),
          Habits.BARE_CONDITION,
          Habits.SEMICOLON_AFTER_BLOCK);

  static final Grammar GRAMMAR =
      new Grammar(
          FracLexer::new,
          FracParser::new,
          FracParser::program,
          Habits.all(OWN, Habits.foreignOperators("=", "&&", "||")),
          Map.of(
              "alphabet",
              GRAM,
              "init",
              GRAM,
              "rules",
              GRAM,
              ":",
              GRAM,
              "->",
              RULE,
              ";",
              Habits.SEMICOLONS,
              "int",
              TYPES));

  private FracSyntax() {}
}
