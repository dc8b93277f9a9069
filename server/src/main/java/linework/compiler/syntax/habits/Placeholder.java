package linework.compiler.syntax.habits;

import static linework.compiler.syntax.habits.TokenReader.NONE;

import java.util.List;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.habits.HabitTable.Word;
import linework.compiler.syntax.scan.ParserToken;

/** What a word in capitals stands for in a {@link TokenPattern}. */
enum Placeholder {
  NAME,
  /** A variable or a function that the program has, with its arguments or members. */
  KNOWN,
  /** A name that neither the language nor the program has. */
  UNKNOWN,
  /** A name that is declared above, and still in scope. */
  DECLARED,
  /** A {@link #DECLARED} name, and its assignment from itself: {@code n = n + 1}. */
  UPDATE,
  NUMBER,
  /** Numbers from 0 to 1 with commas between them, of which at least one has a point. */
  FRACTIONS,
  /** A string in any quotes. In a habit's texts, {@code INSIDE} is what stands between them. */
  STRING,
  /**
   * A name from the table of words, which the program does not define. In a habit's texts, {@code
   * MEANT} and {@code ADVICE} are the rest of its row.
   */
  FOREIGN,
  /** A {@link #FOREIGN} word that is not a function's name. It may stand in quotes. */
  WORD,
  /** An operand with no operator: {@code 2}, {@code m[i]}, {@code p.getX()}, {@code (a + b)}. */
  TERM,
  /** Terms with {@code *} or {@code /} between them. */
  PRODUCT,
  /** Arithmetic or a comparison. A fix writes {@code != 0} after it if it is no comparison. */
  TRUTH,
  /** A {@link #TRUTH} that can neither act nor fail, so that it does no harm to work it out. */
  HARMLESS,
  /** A whole expression. */
  VALUE,
  /** As little code as will do, within the line and up to any brace or {@code ;}. */
  CODE,
  /** {@link #CODE} that is not just one whole number. */
  LIST,
  /** As little code as will do, over any number of lines. */
  LINES,
  /** Parentheses and what is in them. */
  GROUP,
  /** Braces and what is in them. */
  BLOCK,
  /** What follows Python's colon: the indented lines, or else the rest of the line. */
  BODY,
  /** The rest of the statement, if there is any, with its body and its {@code else}. */
  REST,
  /** The rest of the line, whatever it holds. */
  LINE,
  /** A {@link #LINE} that reads as a sentence: it has several words, and no {@code ;} or brace. */
  PROSE,
  /** The rest of the text, if it has no {@code main}, and so is all in another language. */
  SCRIPT,

  // These take no token.

  /** Where a statement may start. */
  START,
  /** Where a simple statement may end. */
  END,
  /** Before code that is more than one pair of parentheses. */
  BARE,
  /** Before code that does not start as an assignment does. */
  UNASSIGNED,
  /** Before a block that returns with no value somewhere, as {@code return;} does. */
  VALUELESS,
  /** Between two tokens with no space between them. */
  JOINED,
  /** Between two lines. */
  NEWLINE;

  /** Each place where it can end when it starts at this token, in the order to try them. */
  List<Integer> ends(TokenReader reader, int at) {
    ParserToken token = reader.token(at);
    return switch (this) {
      case NAME -> when(token.is(Kind.NAME), at + 1);
      case KNOWN -> reader.isKnown(at) ? one(reader.afterTerm(at)) : List.of();
      case UNKNOWN -> when(token.is(Kind.NAME) && !reader.names().isDefined(token.text()), at + 1);
      case DECLARED -> when(new Declarations(reader).declare(at), at + 1);
      case UPDATE -> one(new Declarations(reader).afterUpdate(at));
      case NUMBER -> when(token.is(Kind.NUMBER), at + 1);
      case FRACTIONS -> one(reader.afterFractions(at));
      case STRING -> one(reader.afterString(at));
      case FOREIGN -> when(token.is(Kind.NAME) && reader.foreignWord(at) != null, at + 1);
      case WORD -> {
        Word word = reader.foreignWord(at);
        yield when(word != null && !word.isCall(), at + 1);
      }
      case TERM -> one(reader.afterTerm(at));
      case PRODUCT -> one(reader.afterProduct(at));
      case TRUTH -> one(reader.afterComparison(at));
      case HARMLESS -> {
        int end = reader.afterComparison(at);
        yield when(end != NONE && !reader.mayAct(at, end) && !reader.mayFail(at, end), end);
      }
      case VALUE -> one(reader.afterExpression(at));
      case CODE -> reader.stepsInLine(at);
      case LIST ->
          reader.stepsInLine(at).stream()
              .filter(end -> end > at + 1 || !token.text().matches("\\d+"))
              .toList();
      case LINES -> reader.steps(at);
      case GROUP -> token.is("(") ? one(reader.afterBrackets(at)) : List.of();
      case BLOCK -> token.is("{") ? one(reader.afterBrackets(at)) : List.of();
      case BODY -> one(reader.afterBody(at));
      case REST -> one(reader.afterStatement(at));
      case LINE -> one(reader.afterLine(at));
      case PROSE -> {
        int end = reader.afterLine(at);
        yield when(end - at > 1 && reader.stepsInLine(at).contains(end), end);
      }
      case SCRIPT -> one(reader.afterScript(at));
      case START -> when(token.opensLine() || reader.isAny(at - 1, ";", "{", "}"), at);
      case END -> when(token.opensLine() || reader.isAny(at, ";", ",", ")", "}"), at);
      case BARE ->
          when(!token.is("(") || reader.afterExpression(at) != reader.afterBrackets(at), at);
      case UNASSIGNED -> when(!reader.isAny(at + 1, "=", "<-"), at);
      case VALUELESS -> when(token.is("{") && reader.returnsNoValue(at), at);
      case JOINED -> when(reader.token(at - 1).end() == token.start(), at);
      case NEWLINE -> when(token.opensLine(), at);
    };
  }

  /** Whether it sees to line ends itself. No other part reads on into the next statement. */
  boolean looksAtLines() {
    return compareTo(BODY) >= 0 || this == LINES;
  }

  boolean spansLines() {
    return this == LINES || this == BLOCK || this == BODY || this == REST || this == SCRIPT;
  }

  static List<Integer> one(int end) {
    return when(end != NONE, end);
  }

  private static List<Integer> when(boolean matches, int end) {
    return matches ? List.of(end) : List.of();
  }
}
