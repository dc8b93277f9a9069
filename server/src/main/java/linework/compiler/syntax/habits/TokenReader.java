package linework.compiler.syntax.habits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.habits.HabitTable.Word;
import linework.compiler.syntax.scan.KnownNames;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.TokenRoles;
import org.jspecify.annotations.Nullable;

/**
 * Finds where pieces of code end, by brackets, indentation and the grammar's operators, since the
 * code does not parse. Each {@code after…} takes the index of a piece's first token, and gives the
 * index after its last, or {@link #NONE}.
 */
record TokenReader(List<ParserToken> tokens, HabitTable table, TokenRoles roles, KnownNames names) {
  static final int NONE = -1;

  // Limits in tokens, which keep a search short in any text.
  static final int LONGEST_LINE = 120;
  private static final int LONGEST_BLOCK = 3000;

  /** Any index is safe: outside the text stands its end. */
  ParserToken token(int index) {
    return tokens.get(index < 0 || index >= tokens.size() ? tokens.size() - 1 : index);
  }

  boolean isAny(int index, String... texts) {
    return List.of(texts).contains(token(index).text());
  }

  /** The row of the table for this token, unless the word is the program's or the language's. */
  @Nullable Word foreignWord(int at) {
    String text = token(at).text();
    Word word = token(at).is(Kind.KEYWORD) ? null : table.word(text);
    if (word == null || isAny(at - 1, ".")) {
      return word;
    }
    boolean isCalled = isAny(at + 1, "(");
    boolean isVariable = word.isCall() && !isCalled && names.isOperand(text);
    // The table would read strlang's own `to_string` as Java's `toString`.
    boolean isBuiltIn = word.meant().replace("()", "").equals(text);
    return isVariable || isBuiltIn || names.defines(text, isCalled) ? null : word;
  }

  /** Whether the token names a variable, an argument, or a function that is called. */
  boolean isKnown(int at) {
    ParserToken token = token(at);
    if (token.is(Kind.KEYWORD)) {
      return roles.startsValue(token) && isAny(at + 1, "(");
    }
    return token.is(Kind.NAME)
        && (token.text().startsWith("$")
            || names.isVariable(token.text())
            || (names.isDefined(token.text()) && isAny(at + 1, "(")));
  }

  /** Whether the token is on the line of the one before it, or plainly goes on from that line. */
  boolean continuesStatement(int at) {
    ParserToken before = token(at - 1);
    return !token(at).opensLine()
        || token(at).isCloser()
        || isAny(at, "{")
        || startsClause(at)
        || (before.is(Kind.PUNCTUATION) && !isAny(at - 1, ")", "]"));
  }

  private boolean startsClause(int at) {
    return table.foreign("Clauses").contains(token(at).text());
  }

  /** A spelling may be several tokens that touch: {@code +=} is two in every language. */
  int afterAny(List<String> spellings, int at) {
    String first = token(at).text();
    for (String spelling : spellings) {
      int read = 0;
      for (int i = at; spelling.startsWith(first) && isPiece(i, spelling, read); i++) {
        read += token(i).text().length();
        if (read == spelling.length()) {
          return i + 1;
        }
      }
    }
    return NONE;
  }

  private boolean isPiece(int index, String spelling, int offset) {
    ParserToken token = token(index);
    return !token.isMissing()
        && spelling.startsWith(token.text(), offset)
        && (offset == 0 || token(index - 1).end() == token.start());
  }

  /** In a language without strings, each quote is a token of its own. */
  int afterString(int at) {
    if (token(at).is(Kind.STRING)) {
      return at + 1;
    }
    if (isAny(at, "\"", "'", "`")) {
      for (int i = at + 1, end = afterLine(i); i < end; i++) {
        if (token(i).is(token(at).text())) {
          return i + 1;
        }
      }
    }
    return NONE;
  }

  int afterBrackets(int at) {
    return afterBrackets(at, isAny(at, "(") ? LONGEST_LINE : LONGEST_BLOCK);
  }

  private int afterBrackets(int at, int mostTokens) {
    int limit = Math.min(tokens.size(), at + mostTokens);
    int depth = 0;
    for (int i = at; i < limit; i++) {
      depth += token(i).brackets();
      if (depth == 0) {
        return "([{".indexOf(token(at).text()) == ")]}".indexOf(token(i).text()) ? i + 1 : NONE;
      }
    }
    return NONE;
  }

  int afterTerm(int at) {
    if (isAny(at, ".") && token(at + 1).is(Kind.NUMBER)) {
      return at + 2;
    }
    int end =
        isAny(at, "(", "[")
            ? afterBrackets(at, LONGEST_LINE)
            : token(at).is(Kind.NAME)
                    || token(at).is(Kind.NUMBER)
                    || (token(at).is(Kind.KEYWORD) && roles.startsValue(token(at)))
                ? at + 1
                : afterString(at);
    while (end != NONE && end - at < LONGEST_LINE && !token(end).opensLine()) {
      if (isAny(end, "(", "[")) {
        end = afterBrackets(end, LONGEST_LINE);
      } else if (isAny(end, ".") && token(end).end() == token(end + 1).start()) {
        end += 2;
      } else {
        break;
      }
    }
    return Math.min(end, tokens.size() - 1);
  }

  private int afterOperand(int at) {
    int start = at;
    while (start - at < 3 && isPrefix(token(start))) {
      start++;
    }
    return afterTerm(start);
  }

  private boolean isPrefix(ParserToken token) {
    return (token.is(Kind.OPERATOR) && roles.startsValue(token))
        || table.foreign("Prefixes").contains(token.text());
  }

  /** What stands before a {@code %}. In {@code a - b % 2}, the sign is not part of it. */
  int afterProduct(int at) {
    return afterChain(afterTerm(at), roles.precedence("*"), List.of());
  }

  int afterComparison(int at) {
    return afterChain(afterOperand(at), roles.precedence("=="), List.of("%"));
  }

  int afterExpression(int at) {
    List<String> foreign = new ArrayList<>(table.foreign("Connectives"));
    foreign.add("%");
    return afterChain(afterOperand(at), 1, foreign);
  }

  boolean returnsNoValue(int block) {
    return IntStream.range(block, afterBrackets(block))
        .anyMatch(i -> afterAny(table.foreign("Returns"), i) != NONE && isAny(i + 1, ";", "}"));
  }

  boolean compares(int at) {
    int precedence = roles.precedence(token(at));
    return roles.precedence("==") <= precedence && precedence <= roles.precedence("<");
  }

  /**
   * Reads pairs of an operator and an operand, on the line where the first operand ended.
   *
   * @param loosest the least precedence among the language's own operators
   * @param foreign the operators of other languages that count too
   */
  private int afterChain(int first, int loosest, List<String> foreign) {
    int end = first;
    while (end != NONE && !token(end).opensLine()) {
      boolean own = roles.precedence(token(end)) >= loosest && !isAny(end, ".");
      int next = Math.max(afterAny(foreign, end), own ? end + 1 : NONE);
      int after = next == NONE || token(next).opensLine() ? NONE : afterOperand(next);
      if (after == NONE) {
        break;
      }
      end = after - first < LONGEST_LINE ? after : NONE;
    }
    return end;
  }

  /** Numbers from 0 to 1. Where a language has no decimal point, {@code 0.5} is three tokens. */
  int afterFractions(int at) {
    StringBuilder text = new StringBuilder();
    int end = at;
    while (token(end).is(Kind.NUMBER) || isAny(end, ".", ",")) {
      text.append(token(end++).text());
    }
    List<String> numbers = List.of(text.toString().split(",", -1));
    boolean small = numbers.stream().allMatch(it -> it.matches("0?\\.\\d+|[01](\\.0*)?"));
    return small && text.indexOf(".") >= 0 ? end : NONE;
  }

  /** One token, or a pair of brackets with all that is in them. */
  private int afterStep(int at) {
    ParserToken token = token(at);
    return token.isEnd() || token.isCloser() ? NONE : token.isOpener() ? afterBrackets(at) : at + 1;
  }

  /** The end of each step from here, up to the bracket that closes what they are in. */
  List<Integer> steps(int at) {
    List<Integer> ends = new ArrayList<>();
    for (int i = afterStep(at); i != NONE && i - at < LONGEST_BLOCK; i = afterStep(i)) {
      ends.add(i);
    }
    return ends;
  }

  List<Integer> stepsInLine(int at) {
    List<Integer> ends = new ArrayList<>();
    int i = at;
    while (i - at < LONGEST_LINE && !isAny(i, "{", ";") && (i == at || !token(i).opensLine())) {
      i = afterStep(i);
      if (i == NONE) {
        break;
      }
      ends.add(i);
    }
    return ends;
  }

  int afterLine(int at) {
    int end = at;
    while (end - at < LONGEST_LINE && !token(end).opensLine()) {
      end++;
    }
    return end;
  }

  int afterBody(int at) {
    int indent = indentOfLine(at - 1);
    int end = at;
    while (end - at < LONGEST_BLOCK && (!token(end).opensLine() || token(end).indent() > indent)) {
      int next = afterStep(end);
      if (next == NONE) {
        break;
      }
      end = next;
    }
    return end == at ? NONE : end;
  }

  int afterStatement(int at) {
    int indent = indentOfLine(at - 1);
    int end = at;
    while (end - at < LONGEST_BLOCK) {
      ParserToken token = token(end);
      boolean goesOn =
          token.opensLine()
              ? token.indent() > indent || (token.indent() == indent && startsClause(end))
              : !isAny(end - 1, ";") || indentOfLine(end) > indent || startsClause(end);
      int next = goesOn || (token.is("{") && !isAny(end - 1, ";", "}")) ? afterStep(end) : NONE;
      if (next == NONE) {
        break;
      }
      end = next;
    }
    return end;
  }

  int afterScript(int at) {
    boolean isScript =
        tokens.size() - at < LONGEST_BLOCK
            && tokens.subList(at, tokens.size()).stream()
                .noneMatch(token -> names.isEntryPoint(token.text()));
    return isScript ? tokens.size() - 1 : NONE;
  }

  int lineStart(int index) {
    int first = index;
    while (index - first < LONGEST_LINE && !token(first).opensLine()) {
      first--;
    }
    return first;
  }

  private int indentOfLine(int index) {
    return Math.max(0, token(lineStart(index)).indent());
  }

  /** Whether it matters how often this code runs: it calls what is not pure, or it assigns. */
  boolean mayAct(int from, int to) {
    for (int i = from; i < to; i++) {
      boolean calls = token(i).is(Kind.NAME) && i + 1 < to && isAny(i + 1, "(");
      if ((calls && !names.isPure(token(i).text()))
          || afterAny(List.of("=", "<-", "++", "--"), i) != NONE) {
        return true;
      }
    }
    return false;
  }

  /** Whether the code may divide by 0. */
  boolean mayFail(int from, int to) {
    for (int i = from; i < to; i++) {
      boolean byPlainNumber = token(i + 1).is(Kind.NUMBER) && !token(i + 1).text().startsWith("0");
      if (isAny(i, "/") && !byPlainNumber) {
        return true;
      }
    }
    return false;
  }
}
