package linework.compiler.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import linework.compiler.syntax.recovery.ParseState;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between a grammar's alternatives as {@link ParseState} does: where two reach the same
 * state, the first wins. Left alone, ANTLR reads to the end of Firefly's {@code a - b - c…} at each
 * sign, in case it starts a new statement, which takes quadratic time and fills a cache that is
 * never emptied.
 */
final class GreedyPrediction extends ParserATNSimulator {
  private final int typeRule;

  GreedyPrediction(Parser parser) {
    super(
        parser,
        parser.getATN(),
        parser.getInterpreter().decisionToDFA,
        parser.getInterpreter().getSharedContextCache());
    typeRule = Arrays.asList(parser.getRuleNames()).indexOf("type");
    setPredictionMode(PredictionMode.SLL);
  }

  @Override
  protected @Nullable ATNConfigSet computeReachSet(
      ATNConfigSet from, int type, boolean fullContext) {
    ATNConfigSet reached = super.computeReachSet(from, type, fullContext);
    if (reached == null) {
      return null;
    }
    Map<ATNState, Integer> first = new HashMap<>();
    for (ATNConfig reading : reached) {
      first.merge(reading.state, reading.alt, Math::min);
    }
    ATNConfigSet kept = new ATNConfigSet(fullContext);
    for (ATNConfig reading : reached) {
      // Keep both readings within a type: `int` may start a variable or a function.
      if (reading.state.ruleIndex == typeRule
          || reading.alt == first.getOrDefault(reading.state, 0)) {
        kept.add(reading);
      }
    }
    return kept;
  }
}
