package linework.compiler.check.dialect;

import linework.compiler.model.Vocabulary.Keyword;
import linework.compiler.model.Vocabulary.Snippet;

/** The keywords and snippets that mean the same in several of the languages that look like C. */
public final class CommonWords {
  public static final Keyword INT = new Keyword("int", "A whole number, in 32 bits.");
  public static final Keyword BOOL = new Keyword("bool", "`true` or `false`.");
  public static final Keyword STRING = new Keyword("string", "A piece of text, in quotes.");
  public static final Keyword TRUE =
      new Keyword("true", "The bool that a condition has when it holds.");
  public static final Keyword FALSE =
      new Keyword("false", "The bool that a condition has when it does not hold.");
  public static final Keyword IF =
      new Keyword("if", "`if (condition) …` runs a statement only when the condition holds.");
  public static final Keyword ELSE =
      new Keyword("else", "What the nearest `if` does when its condition does not hold.");
  public static final Keyword WHILE =
      new Keyword("while", "`while (condition) { … }` repeats for as long as the condition holds.");
  public static final Keyword FOR =
      new Keyword(
          "for",
          "`for (start; condition; step) { … }` runs the start once, and then the body and the step for as long as the condition holds.");
  public static final Keyword RETURN =
      new Keyword(
          "return", "`return value;` leaves the function, and gives the value to its caller.");

  public static final Snippet IF_STATEMENT =
      new Snippet("if", "Do something when a condition holds", "if (${1:condition}) {\n\t$0\n}");
  public static final Snippet WHILE_LOOP =
      new Snippet("while", "Repeat while a condition holds", "while (${1:condition}) {\n\t$0\n}");
  public static final Snippet INT_FUNCTION =
      new Snippet(
          "function",
          "Define a function",
          "${1:int} ${2:name}(${3:int n}) {\n\t$0\n\treturn 0;\n}");

  private CommonWords() {}
}
