package linework.compiler.syntax.recovery;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.TokenTypes;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;

/**
 * The shortest way to finish each rule from each point in it. Where there is a choice, a value is a
 * name and a statement is an empty block.
 */
final class ShortestCompletions {
  private static final int UNKNOWN = 1_000_000;

  private final TokenTypes tokenTypes;
  private final int blockRule;
  private final IntPredicate isMisplaced;
  private final int[] costs;
  private final Transition[] best;

  ShortestCompletions(ATN network, TokenTypes tokenTypes, int blockRule, IntPredicate isMisplaced) {
    this.isMisplaced = isMisplaced;
    this.tokenTypes = tokenTypes;
    this.blockRule = blockRule;
    costs = new int[network.states.size()];
    best = new Transition[costs.length];
    Arrays.setAll(costs, i -> network.states.get(i) instanceof RuleStopState ? 0 : UNKNOWN);
    boolean improved = true;
    while (improved) {
      improved = false;
      for (int i = costs.length - 1; i >= 0; i--) {
        improved |= network.states.get(i) != null && improve(network.states.get(i));
      }
    }
  }

  int cost(ATNState state) {
    return costs[state.stateNumber];
  }

  /** Adds the types of the tokens that finish the state's rule. */
  void finish(ATNState from, List<Integer> types) {
    ATNState state = from;
    while (!(state instanceof RuleStopState)) {
      Transition step = best[state.stateNumber];
      if (step instanceof RuleTransition call) {
        finish(call.target, types);
        state = call.followState;
      } else {
        if (!step.isEpsilon()) {
          types.add(shortest(step));
        }
        state = step.target;
      }
    }
  }

  private boolean improve(ATNState state) {
    boolean improved = false;
    for (Transition step : state.getTransitions()) {
      int cost = cost(step);
      if (cost < cost(state)) {
        costs[state.stateNumber] = cost;
        best[state.stateNumber] = step;
        improved = true;
      }
    }
    return improved;
  }

  private int cost(Transition step) {
    if (step instanceof RuleTransition call) {
      int inner = call.ruleIndex == blockRule ? 1 : cost(call.target);
      return isMisplaced.test(call.ruleIndex) ? UNKNOWN : inner + cost(call.followState);
    }
    return (step.isEpsilon() ? 0 : weight(shortest(step))) + cost(step.target);
  }

  private int shortest(Transition step) {
    List<Integer> types = step.label().toList();
    return types.get(0) < 0
        ? ParserToken.END
        : Collections.min(types, Comparator.comparingInt(this::weight));
  }

  private int weight(int type) {
    return type == tokenTypes.type("NAME") || tokenTypes.kind(type) == Kind.PUNCTUATION ? 2 : 3;
  }
}
