package linework.lang.parse;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import linework.model.Token.Kind;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;

/**
 * The plainest way to finish each rule from each point in it. A name is the plainest value, and an
 * empty block the plainest statement.
 */
final class Endings {
  private static final int UNKNOWN = 1_000_000;

  private final Lexicon lexicon;
  private final int blockRule;
  private final int[] costs;
  private final Transition[] best;

  Endings(ATN network, Lexicon lexicon, int blockRule) {
    this.lexicon = lexicon;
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

  /** Adds the types of the words that finish the state's rule. */
  void finish(ATNState from, List<Integer> types) {
    ATNState state = from;
    while (!(state instanceof RuleStopState)) {
      Transition step = best[state.stateNumber];
      if (step instanceof RuleTransition call) {
        finish(call.target, types);
        state = call.followState;
      } else {
        if (!step.isEpsilon()) {
          types.add(plainest(step));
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
      return (call.ruleIndex == blockRule ? 1 : cost(call.target)) + cost(call.followState);
    }
    return (step.isEpsilon() ? 0 : weight(plainest(step))) + cost(step.target);
  }

  private int plainest(Transition step) {
    List<Integer> types = step.label().toList();
    return types.get(0) < 0
        ? Word.END
        : Collections.min(types, Comparator.comparingInt(this::weight));
  }

  private int weight(int type) {
    return type == lexicon.type("NAME") || lexicon.kind(type) == Kind.PUNCTUATION ? 2 : 3;
  }
}
