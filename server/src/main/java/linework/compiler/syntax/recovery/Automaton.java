package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.TokenRoles;
import linework.compiler.syntax.scan.TokenTypes;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * A grammar as tables, read from the network of states that ANTLR generates: for each point in a
 * rule, which tokens may come next and where they lead. {@link ParseState} runs it.
 */
public final class Automaton {
  /**
   * One way to take a token.
   *
   * @param returns where to go on after each of the rules that it enters, the outermost first
   * @param misplaced whether one of those rules is for misplaced code
   */
  record Move(int type, List<Point> returns, Point target, boolean misplaced) {}

  /** A point in a rule. It is filled in once, while the automaton is built. */
  static final class Point {
    final ATNState state;

    /** In the order of the grammar's alternatives. */
    final List<Move> moves = new ArrayList<>();

    /** The types of token that may come next, other than in misplaced code. */
    final BitSet types = new BitSet();

    boolean mayEndRule;
    boolean mayStartStatement;

    Point(ATNState state) {
      this.state = state;
    }
  }

  private final ATN network;
  private final Point[] points;
  private final int statementRule;
  private final int typeRule;
  private final IntPredicate isMisplaced;
  private final ShortestCompletions completions;
  private final TokenRoles roles;

  public Automaton(Parser parser, TokenTypes tokenTypes) {
    network = parser.getATN();
    roles = new TokenRoles(parser, tokenTypes);
    List<String> rules = Arrays.asList(parser.getRuleNames());
    statementRule = rules.indexOf("statement");
    typeRule = rules.indexOf("type");
    isMisplaced = rule -> rules.get(rule).startsWith("misplaced");
    completions = new ShortestCompletions(network, tokenTypes, rules.indexOf("block"), isMisplaced);
    points = new Point[network.states.size()];
    Arrays.setAll(points, i -> new Point(network.states.get(i)));
    for (Point point : points) {
      if (point.state != null) {
        point.mayStartStatement = point.state.ruleIndex == 0;
        explore(point, point.state, List.of(), /* misplaced= */ false);
      }
    }
  }

  Point start() {
    return point(network.ruleToStartState[0]);
  }

  ShortestCompletions completions() {
    return completions;
  }

  /**
   * Whether the point lies within a type. After {@code int}, it is still open whether a variable or
   * a function follows.
   */
  boolean isInType(Point point) {
    return point.state.ruleIndex == typeRule;
  }

  public TokenRoles roles() {
    return roles;
  }

  private void explore(Point from, ATNState state, List<Point> returns, boolean misplaced) {
    if (state instanceof RuleStopState) {
      from.mayEndRule = true;
      return;
    }
    for (Transition transition : state.getTransitions()) {
      if (transition instanceof RuleTransition call) {
        from.mayStartStatement |= call.ruleIndex == statementRule;
        List<Point> deeper = new ArrayList<>(returns);
        if (!isTailCall(call)) {
          deeper.add(point(call.followState));
        }
        explore(from, call.target, deeper, misplaced || isMisplaced.test(call.ruleIndex));
      } else if (transition.isEpsilon()) {
        explore(from, transition.target, returns, misplaced);
      } else {
        for (int label : transition.label().toList()) {
          int type = Math.max(label, ParserToken.END);
          from.moves.add(new Move(type, returns, point(transition.target), misplaced));
          from.types.set(type, from.types.get(type) || !misplaced);
        }
      }
    }
  }

  /**
   * Whether nothing is left to do after a rule, so that it needs no return point. A right operand
   * counts too: precedence shapes the tree of {@code a + b * c}, but allows the same tokens either
   * way.
   */
  private boolean isTailCall(RuleTransition call) {
    IntervalSet next = network.nextTokens(call.followState);
    boolean operand =
        call.ruleIndex == call.followState.ruleIndex
            && network.ruleToStartState[call.ruleIndex].isLeftRecursiveRule;
    return next.contains(org.antlr.v4.runtime.Token.EPSILON) && (operand || next.size() == 1);
  }

  private Point point(ATNState state) {
    return points[state.stateNumber];
  }
}
