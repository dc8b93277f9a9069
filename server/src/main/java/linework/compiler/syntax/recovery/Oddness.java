package linework.compiler.syntax.recovery;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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
final class Oddness {
  private static final int ASSIGNMENT = 1;
  private static final int TIGHTEST = Integer.MAX_VALUE;

  private final List<ParserToken> tokens;
  private final TokenRoles roles;
  private final KnownNames names;
  private final Span place;

  private Oddness(List<ParserToken> tokens, TokenRoles roles, KnownNames names) {
    this.tokens = tokens;
    this.roles = roles;
    this.names = names;
    this.place = tokens.get(0).span().to(tokens.get(tokens.size() - 1).span());
  }

  /** The sum of the {@link Cost}s of all that is odd in the tokens. */
  static int of(List<ParserToken> tokens, TokenRoles roles, KnownNames names) {
    Oddness oddness = new Oddness(tokens, roles, names);
    Deque<Integer> open = new ArrayDeque<>();
    int cost = 0;
    for (int i = 0; i < tokens.size(); i++) {
      ParserToken token = tokens.get(i);
      if (token.is(Kind.NAME)) {
        cost += oddness.ofName(i);
      } else if (token.isOpener()) {
        open.push(i);
      } else if (token.isCloser() && !open.isEmpty()) {
        cost += oddness.ofPair(open.pop(), i);
      }
    }
    return cost;
  }

  private int ofName(int at) {
    String name = tokens.get(at).text();
    boolean function = names.arity(name, place) >= 0;
    boolean called = text(at + 1).equals("(");
    boolean misused =
        called
            ? !function && names.isVariable(name)
            : text(at - 1).equals(".") ? false : function && !names.isVariable(name);
    return misused || (names.isLone(name) && !tokens.get(at).isMissing()) ? Cost.ODD_NAME : 0;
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
        loosest = Math.min(loosest, precedence(i) == 0 ? TIGHTEST : precedence(i));
      }
    }
    boolean opensLine = tokens.get(tokens.get(open).isMissing() ? open + 1 : open).opensLine();
    boolean afterWord = open > 0 && roles.takesParentheses(tokens.get(open - 1)) && !opensLine;
    boolean headsLoop =
        afterWord
            && parts > 1
            && roles.startsStatement(tokens.get(open - 1))
            && !roles.startsValue(tokens.get(open - 1));
    if (text(open).equals("{") || headsLoop) {
      return 0;
    }
    int cost = loosest == ASSIGNMENT && afterWord ? Cost.ASSIGNMENT_IN_BRACKETS : 0;
    if (text(open).equals("(") && afterWord) {
      return cost + ofCall(open - 1, close, parts);
    }
    if (parts > 1) {
      // In `-1, 1]` the sign belongs to the first element, and not to the whole vector.
      return cost
          + (precedence(open - 1) >= roles.precedence("+") || afterWord
              ? Cost.OPERATOR_BEFORE_LIST
              : 0);
    }
    return cost + (text(open).equals("(") ? ofGroup(open, close, loosest) : 0);
  }

  private int ofCall(int name, int close, int arguments) {
    int arity = names.arity(text(name), place);
    boolean defines =
        (name > 0 && roles.introducesName(tokens.get(name - 1))) || text(close - 1).equals("^");
    boolean nested =
        IntStream.range(name + 1, close).anyMatch(inner -> text(inner).equals(text(name)));
    return (arity >= 0 && arity != arguments && !defines ? Cost.WRONG_ARGUMENT_COUNT : 0)
        + (nested ? Cost.CALL_WITHIN_ITSELF : 0);
  }

  private int ofGroup(int open, int close, int loosest) {
    int before = precedence(open - 1);
    int after = precedence(close + 1);
    boolean signed = text(open + 1).equals("-") && loosest >= roles.precedence("*");
    if (signed || loosest < Math.max(before, after)) {
      return 0;
    }
    if (loosest == TIGHTEST || (text(open - 1).equals("(") && text(close + 1).equals(")"))) {
      return Cost.POINTLESS_BRACKETS;
    }
    boolean regroups = loosest == before && Set.of("-", "/", "%").contains(text(open - 1));
    return regroups ? 0 : Cost.NEEDLESS_BRACKETS;
  }

  /** How tightly the operator binds, from 1 for an assignment on; 0 for any other token. */
  private int precedence(int at) {
    if (at < 0 || at >= tokens.size()) {
      return 0;
    }
    ParserToken token = tokens.get(at);
    boolean leads =
        token.is(Kind.OPERATOR)
            && roles.startsValue(token)
            && at > 0
            && !endsValue(tokens.get(at - 1));
    return token.assigns()
        ? ASSIGNMENT
        : leads || token.is(".") ? TIGHTEST : roles.precedence(token);
  }

  private static boolean endsValue(ParserToken token) {
    return token.isCloser()
        || token.is(Kind.NAME)
        || token.is(Kind.NUMBER)
        || token.is(Kind.STRING);
  }

  private String text(int at) {
    return at >= 0 && at < tokens.size() ? tokens.get(at).text() : "";
  }
}
