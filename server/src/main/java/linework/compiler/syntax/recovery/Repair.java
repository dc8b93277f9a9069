package linework.compiler.syntax.recovery;

import java.util.List;
import linework.compiler.syntax.scan.ParserToken;

/**
 * Other tokens in place of those from {@code from} up to, but not including, {@code to}.
 *
 * @param cost how unlikely the slip is that it undoes
 */
record Repair(int from, int to, List<ParserToken> tokens, int cost) {
  /** The repair of a recognised slip. It has no cost, since it is not weighed against others. */
  Repair(int from, int to, List<ParserToken> tokens) {
    this(from, to, tokens, 0);
  }

  /** Whether it cuts a name in two with a bracket, as {@code print(a} from {@code printa}. */
  boolean splitsName() {
    return tokens.size() == 3 && !tokens.get(0).isMissing() && tokens.get(1).isMissing();
  }

  boolean onlyInserts() {
    return from == to;
  }
}
