package linework.compiler.syntax.recovery;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import linework.base.source.Span;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.KnownNames;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.TokenRoles;

/**
 * How odd a statement looks, beyond what the grammar says. A lost bracket often fits in many
 * places: {@code (a + b * c} parses with its {@code )} after any of the names, but only {@code (a +
 * b) * c} needs its brackets.
 */
record Oddness(List<ParserToken> tokens, TokenRoles roles, KnownNames names) {
  private static final int ASSIGNMENT = 1;
  private static final int TIGHTEST = Integer.MAX_VALUE;

  /** The sum of the {@link Cost}s of the odd names and pairs of brackets. */
  int total() {
    Deque<Integer> open = new ArrayDeque<>();
    int cost = 0;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(Kind.NAME)) {
        cost += isOddName(i) ? Cost.ODD_NAME : 0;
      } else if (tokens.get(i).isOpener()) {
        open.push(i);
      } else if (tokens.get(i).isCloser() && !open.isEmpty()) {
        cost += ofPair(open.pop(), i);
      }
    }
    return cost;
  }

  /** A name that stands nowhere else, a variable that is called, or a function that is not. */
  private boolean isOddName(int at) {
    String name = tokens.get(at).text();
    boolean called = at + 1 < tokens.size() && tokens.get(at + 1).is("(");
    boolean misused = names.isVariable(name) ? called : !called && names.arity(name, span()) >= 0;
    return misused || (names.isLone(name) && !tokens.get(at).isMissing());
  }

  private int ofPair(int open, int close) {
    int parts = close == open + 1 ? 0 : 1;
    int loosest = TIGHTEST;
    int depth = 0;
    for (int i = open + 1; i < close; i++) {
      ParserToken token = tokens.get(i);
      depth += token.brackets();
      if (depth == 0) {
        parts += token.is(",") || token.is(";") ? 1 : 0;
        loosest = i > open + 1 && precedence(i) > 0 ? Math.min(loosest, precedence(i)) : loosest;
      }
    }
    boolean round = tokens.get(open).is("(");
    boolean afterWord = open > 0 && roles.takesParentheses(tokens.get(open - 1));
    if (afterWord && parts == 1 && loosest == ASSIGNMENT) {
      return Cost.ASSIGNMENT_IN_BRACKETS;
    }
    if (round && afterWord) {
      int arity = names.arity(tokens.get(open - 1).text(), span());
      return arity >= 0 && arity != parts ? Cost.WRONG_ARGUMENT_COUNT : 0;
    }
    if (parts > 1) {
      // In `-1, 1]` the sign belongs to the first element, and not to the whole vector.
      boolean afterOperator = precedence(open - 1) >= roles.precedence("+");
      return afterOperator || afterWord ? Cost.OPERATOR_BEFORE_LIST : 0;
    }
    boolean signed = tokens.get(open + 1).is("-") && loosest >= roles.precedence("*");
    if (!round || signed || loosest < Math.max(precedence(open - 1), precedence(close + 1))) {
      return 0;
    }
    return loosest == TIGHTEST ? Cost.POINTLESS_BRACKETS : Cost.NEEDLESS_BRACKETS;
  }

  /** How tightly the operator binds, from 1 for an assignment on; 0 for any other token. */
  private int precedence(int at) {
    if (at < 0 || at >= tokens.size()) {
      return 0;
    }
    return tokens.get(at).assigns() ? ASSIGNMENT : roles.precedence(tokens.get(at));
  }

  private Span span() {
    return tokens.get(0).span().to(tokens.get(tokens.size() - 1).span());
  }
}
