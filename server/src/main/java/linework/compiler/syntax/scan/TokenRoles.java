package linework.compiler.syntax.scan;

import java.util.BitSet;
import java.util.List;
import linework.compiler.model.Token.Kind;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.PrecedencePredicateTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;

/** What each token does in a grammar, read from the network of states that ANTLR generates. */
public final class TokenRoles {
  private final TokenTypes types;
  private final IntervalSet startsType;
  private final IntervalSet startsValue;
  private final IntervalSet startsStatement;
  private final BitSet beforeName = new BitSet();
  private final BitSet beforeParentheses = new BitSet();
  private final int[] precedence;

  public TokenRoles(Parser parser, TokenTypes types) {
    this.types = types;
    startsType = firstOf(parser, "type");
    startsValue = firstOf(parser, "expr");
    startsStatement = firstOf(parser, "statement");
    precedence = new int[types.size()];
    ATN network = parser.getATN();
    for (ATNState state : network.states) {
      for (Transition step : state == null ? new Transition[0] : state.getTransitions()) {
        List<Integer> next = network.nextTokens(step.target).toList();
        if (step instanceof PrecedencePredicateTransition operator) {
          next.forEach(type -> precedence[type] = operator.precedence);
        } else if (!step.isEpsilon() && next.equals(List.of(types.type("NAME")))) {
          step.label().toList().forEach(beforeName::set);
        } else if (!step.isEpsilon() && next.equals(List.of(types.type("(")))) {
          step.label().toList().forEach(beforeParentheses::set);
        }
      }
    }
  }

  private static IntervalSet firstOf(Parser parser, String rule) {
    int index = parser.getRuleIndex(rule);
    return index < 0
        ? new IntervalSet()
        : parser.getATN().nextTokens(parser.getATN().ruleToStartState[index]);
  }

  public boolean startsType(ParserToken token) {
    return startsType.contains(token.type());
  }

  public boolean startsValue(ParserToken token) {
    return startsValue.contains(token.type());
  }

  public boolean startsStatement(ParserToken token) {
    return startsStatement.contains(token.type());
  }

  /** Whether the token is a keyword that a definition's name follows, such as a type. */
  public boolean introducesName(ParserToken token) {
    return token.is(Kind.KEYWORD) && (startsType(token) || beforeName.get(token.type()));
  }

  /** Whether parentheses after the token hold its arguments or its condition. */
  public boolean takesParentheses(ParserToken token) {
    return token.is(Kind.NAME) || (token.is(Kind.KEYWORD) && beforeParentheses.get(token.type()));
  }

  /** How tightly an operator after a value binds, from 1 on; 0 for any other token. */
  public int precedence(ParserToken token) {
    return precedence[token.type()];
  }

  /** The precedence of a sign that every language has, such as {@code +}. */
  public int precedence(String sign) {
    return precedence[types.type(sign)];
  }
}
