package linework.lang.parse.recovery;

import java.util.Optional;
import linework.lang.parse.scan.ParserToken;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the repairs for one token that does not fit. The best is a likely slip, lets the reading
 * go on for long, leaves the braces balanced and agrees with the way that the lines are laid out.
 */
final class RepairChooser {
  /** How many tokens past the error are read. */
  private static final int WINDOW = 400;

  /** How many tokens before the error are checked for lines that a repair would swallow. */
  private static final int NEAR = 80;

  /**
   * Reaching a statement on a later line counts as reading this many more tokens, because an error
   * there is probably a separate slip.
   */
  private static final int NEW_LINE = 12;

  private static final int USELESS = Integer.MAX_VALUE / 2;

  private final TokenBuffer buffer;
  private final int errorIndex;
  private @Nullable Repair best;
  private int bestScore = USELESS;

  RepairChooser(TokenBuffer buffer) {
    this.buffer = buffer;
    this.errorIndex = buffer.errorIndex();
  }

  void consider(Repair repair) {
    if (repair.cost() < bestScore) {
      int score = repair.cost() + penalty(repair);
      if (score < bestScore) {
        best = repair;
        bestScore = score;
      }
    }
  }

  Optional<Repair> best() {
    return Optional.ofNullable(best);
  }

  /**
   * Whether parsing gets past the error after a habit's repair. That repair may keep tokens of the
   * text, among them the one that did not fit.
   */
  boolean getsPast(Repair repair) {
    int error = buffer.token(errorIndex).span().start();
    ParseState state = buffer.before(repair.from());
    for (int i = 0; ; i++) {
      int beyond = i - repair.tokens().size();
      ParserToken token = beyond < 0 ? repair.tokens().get(i) : buffer.token(repair.to() + beyond);
      state = state.then(token.type());
      boolean past = token.span().start() > error && !token.isMissing();
      if (state == null || past || token.isEnd()) {
        return state != null || past;
      }
    }
  }

  private boolean startsStatement(ParserToken token, ParseState state) {
    return token.opensLine()
        && state.isBetweenStatements()
        && (token.isCloser()
            || state.accepts(ParserToken.END)
            || buffer.automaton().startsStatement(token.type()));
  }

  private int penalty(Repair repair) {
    ParseState state = buffer.before(repair.from());
    // What is supplied between two statements starts the second, and swallows no line.
    boolean startsAfresh = state.isBetweenStatements();
    for (ParserToken token : repair.tokens()) {
      state = state.then(token.type());
      if (state == null) {
        return USELESS;
      }
    }
    int penalty = 0;
    boolean reachedNewLine = false;
    for (int i = repair.to(); i <= Math.min(buffer.last(), errorIndex + WINDOW); i++) {
      boolean fits = state.accepts(buffer.token(i).type());
      if (fits
          && i <= errorIndex
          && errorIndex - i <= NEAR
          && !(i == repair.to() && startsAfresh)) {
        penalty += swallowing(i, state);
      }
      reachedNewLine |=
          (i > errorIndex || (i == errorIndex && fits)) && startsStatement(buffer.token(i), state);
      state = state.then(buffer.token(i).type());
      if (state == null) {
        int progress = i - Math.max(errorIndex, repair.to()) + (reachedNewLine ? NEW_LINE : 0);
        if (progress <= 0) {
          return USELESS;
        }
        penalty += Cost.failingAfter(progress);
        break;
      }
    }
    for (int i = Math.max(0, errorIndex - NEAR); i < repair.from(); i++) {
      penalty += swallowing(i, buffer.before(i));
    }
    boolean unbalances =
        Math.abs(buffer.unclosedBracesAfter(repair)) > Math.abs(buffer.unclosedBraces());
    return penalty + (unbalances ? Cost.UNBALANCED_BRACE : 0);
  }

  /**
   * The cost of reading a line as part of the statement above, although it is indented no further
   * than that statement.
   */
  private int swallowing(int index, ParseState state) {
    ParserToken token = buffer.token(index);
    if (!token.opensLine()
        || index == 0
        || state.isBetweenStatements()
        || token.isCloser()
        || token.is("{")) {
      return 0;
    }
    int above = buffer.lineStart(index - 1);
    int further = token.indent() - buffer.token(above).indent();
    return further < 0 || (further == 0 && buffer.before(above).isBetweenStatements())
        ? Cost.SWALLOWED_LINE
        : 0;
  }
}
