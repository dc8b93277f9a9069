package linework.lang.strlang;

import static linework.lang.parse.habits.Habits.NAME;

import java.util.List;
import java.util.Map;
import linework.lang.grammar.StrlangLexer;
import linework.lang.grammar.StrlangParser;
import linework.lang.parse.Grammar;
import linework.lang.parse.habits.Habit;
import linework.lang.parse.habits.Habits;

/** How strlang is written, and what to tell someone who writes it like another language. */
final class StrlangSyntax {
  private static final String TYPES =
      "the types are `#` for a number, `$` for a string and `%[$;#]` for a map";
  private static final String IF =
      "write `[condition] { … } ![] { … }`; the second part is the else";
  private static final String FUNCTION =
      "a function starts like `main(^) -> # {`, where `^` stands for nothing";

  /** The body of a keyword's statement opens at the first brace that is outside a string. */
  private static final String CONDITION = "(?:\"(?:[^\"\\\\\\r\\n]|\\\\.)*+\"|[^{\"\\r\\n])+?";

  private static final List<Habit> OWN =
      List.of(
          Habit.of(
              "(for)\\b[ \\t]*\\(.*",
              "strlang has no `for` loop",
              "count with a variable: `<i < 10> { … i <- i + 1; }`"),
          Habit.of(
              "(else[ \\t]+if|elseif|elif)\\b.*",
              "strlang has no `$1`",
              "put the second test inside the else block: `![] { [condition] { … } }`"),
          keyword("if", "[", "]", IF),
          bareKeyword("if", "[", "]", IF),
          keyword("while", "<", ">", "write `<condition> { … }`"),
          bareKeyword("while", "<", ">", "write `<condition> { … }`"),
          Habit.of("(else)\\b", "strlang has no `else`", IF).fix("Replace with `![]`", "![]"),
          Habit.of("(return)\\b", "strlang has no `return`", "write `-> value;`")
              .fix("Replace with `->`", "->"),
          Habit.of(
                  "(?<![=!<>])(=)(?![=<>])(?=[^;\"\\r\\n]*(?:\"[^\"\\r\\n]*\"[^;\"\\r\\n]*)?\\{)",
                  "a condition compares with `==`",
                  "")
              .fix("Replace with `==`", "=="),
          Habit.of(
                  "[$#][ \\t]*(" + NAME + ")([ \\t]*(?:<-|=))[^;\\r\\n]*",
                  "a declaration cannot give a value",
                  "declare `$1` at the top of the block, and assign it below the declarations")
              .fix("Assign in a statement of its own", "$1", "; $1 <-"),
          Habit.of("(?<![-+*/=!<>~])(:=|=)(?![=<>])", "strlang assigns with `<-`", "`==` compares")
              .fix("Replace with `<-`", "<-"),
          Habit.of(
                  "(,)",
                  "strlang separates with `;`, not with `,`",
                  "as in `open(\"in\"; name)` and `%[$;#]`")
              .fix("Replace with `;`", ";"),
          Habit.of(
                  "(" + NAME + ")\\(()\\)[ \\t]*(?:->|\\{)",
                  "a function with no parameters needs `^` in their place",
                  FUNCTION)
              .fix("Write `$1(^)`", "$1", "^"),
          Habit.of(
                  "(?<=\\()(\\^)\\)(?!\\s*(?:->|\\{))",
                  "a call with no arguments has empty parentheses",
                  "`^` is only for the head of a function")
              .fix("Remove `^`", ""),
          Habits.type("int|number", "#", TYPES),
          Habits.type("string|String|str", "$", TYPES),
          Habit.of("(!)\\s*\\{", "the else part starts with `![]`", IF).fix("Write `![]`", "![]"),
          Habit.of(
              "(?<=\\}\\s{0,40})(!\\[[^\\]\\r\\n].*)\\{",
              "the else part, `![]`, takes no condition",
              "put the second test inside it: `![] { [condition] { … } }`"),
          Habit.of(
              "%\\[[ \\t]*(?:[$#][ \\t]*;[ \\t]*)?(%\\[[$#; ]*\\])",
              "a map cannot hold a map",
              "its keys and its values are numbers or strings; join two keys into one string"),
          Habits.EMPTY_STATEMENT,
          Habits.untyped("$ line;"),
          Habits.SEMICOLON_AFTER_BLOCK);

  static final Grammar GRAMMAR =
      new Grammar(
          StrlangLexer::new,
          StrlangParser::new,
          StrlangParser::program,
          Habits.all(OWN, Habits.foreignOperators("<-", "&", "|")),
          Map.of(
              ";",
              "`;` ends each declaration and simple statement, and separates arguments",
              "->",
              FUNCTION,
              "$",
              TYPES));

  private StrlangSyntax() {}

  private static Habit keyword(String word, String open, String close, String help) {
    return Habit.of(
            "(" + word + "[ \\t]*\\()" + CONDITION + "(\\))\\s*\\{",
            "strlang has no `" + word + "`",
            help)
        .fix("Write `" + open + "…" + close + "`", open, close);
  }

  private static Habit bareKeyword(String word, String open, String close, String help) {
    return Habit.of(
            "(" + word + "\\b[ \\t]*)" + CONDITION + "()\\s*\\{",
            "strlang has no `" + word + "`",
            help)
        .fix("Write `" + open + "…" + close + "`", open, close);
  }
}
