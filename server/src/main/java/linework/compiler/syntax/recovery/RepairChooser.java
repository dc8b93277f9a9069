package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.KnownNames;
import linework.compiler.syntax.scan.ParserToken;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the repairs for one token that does not fit. The best is a likely slip, lets the reading
 * go on for long, leaves the braces balanced and agrees with the way that the lines are laid out.
 */
final class RepairChooser {
  /** How many tokens past the error are read. */
  private static final int WINDOW = 400;

  /** How many tokens before the error are checked for lines that a repair would swallow. */
  private static final int NEAR = 400;

  /** A repair that scores within this of the best may still win, if it looks less odd. */
  private static final int CLOSE = 60;

  /** With oddness counted, a repair within this of the best may be the one meant. */
  private static final int RIVAL = 43;

  /**
   * Reaching a statement on a later line, or after a semicolon, counts as reading this many more
   * tokens, because an error there is probably a separate slip.
   */
  private static final int NEW_LINE = 12;

  private static final int USELESS = Integer.MAX_VALUE / 2;

  private final TokenBuffer buffer;
  private final int errorIndex;
  private final int nextLine;

  /** For each token near the error, the cost of the lines that are swallowed before it. */
  private final int[] swallowedBefore;

  private @Nullable Repair best;
  private int bestScore = USELESS;
  private final Map<Repair, Integer> punctuationScores = new LinkedHashMap<>();

  RepairChooser(TokenBuffer buffer) {
    this.buffer = buffer;
    this.errorIndex = buffer.errorIndex();
    this.nextLine = buffer.nextLine(errorIndex);
    int first = Math.max(0, errorIndex - NEAR);
    swallowedBefore = new int[errorIndex - first + 1];
    for (int i = first; i < errorIndex; i++) {
      swallowedBefore[i - first + 1] = swallowedBefore[i - first] + swallowing(i, buffer.before(i));
    }
  }

  void consider(Repair repair) {
    boolean punctuation = isOnePunctuation(repair);
    if (repair.cost() < bestScore + (punctuation ? CLOSE : 0)) {
      int score = repair.cost() + penalty(repair);
      if (punctuation && score < USELESS) {
        punctuationScores.merge(repair, score, Math::min);
      }
      if (score < bestScore) {
        best = repair;
        bestScore = score;
      }
    }
  }

  /** The best repair. If it is about one bracket or separator, its close rivals follow it. */
  List<Repair> ranked(KnownNames names) {
    if (best == null || !isOnePunctuation(best)) {
      return best == null ? List.of() : List.of(best);
    }
    Map<Repair, Integer> scores = new LinkedHashMap<>(punctuationScores);
    scores.values().removeIf(score -> score > bestScore + CLOSE);
    int first = scores.keySet().stream().mapToInt(Repair::from).min().orElseThrow();
    int from = Math.max(buffer.statementStart(Math.max(0, first - 1)), first - NEAR);
    int to = scores.keySet().stream().mapToInt(Repair::to).max().orElseThrow();
    int end = Math.max(to, nextLine);
    scores.replaceAll((repair, score) -> score + oddness(repair, from, end, names));
    int least = Collections.min(scores.values());
    scores.values().removeIf(score -> score >= least + RIVAL);
    return scores.keySet().stream()
        .sorted(
            Comparator.<Repair, Integer>comparing(scores::get)
                .thenComparing(repair -> -repair.from()))
        .toList();
  }

  /** Whether the repair adds a bracket or a comma, after which all reads well. */
  boolean isFlawless(Repair repair) {
    // A comma stands before a space, so none was lost in Curve's `(0, 0)(1, 1)`. Nor was one in
    // `f(float x)`, where the first name is another language's type.
    ParserToken next = buffer.token(repair.from());
    boolean spaced = buffer.gapBefore(repair.from()) < next.start() && !next.is(Kind.NAME);
    boolean adds =
        repair.tokens().stream()
            .anyMatch(token -> token.isOpener() || token.isCloser() || (token.is(",") && spaced));
    return adds && punctuationScores.getOrDefault(repair, USELESS) == repair.cost();
  }

  private int oddness(Repair repair, int from, int to, KnownNames names) {
    List<ParserToken> tokens = new ArrayList<>(buffer.tokens(from, repair.from()));
    tokens.addAll(repair.tokens());
    tokens.addAll(buffer.tokens(repair.to(), to));
    boolean dropsLoneCloser =
        repair.tokens().isEmpty()
            && (repair.from() == 0
                || !buffer.token(repair.from() - 1).is(buffer.token(repair.from()).text()));
    return (tokens.isEmpty() ? 0 : Oddness.of(tokens, buffer.roles(), names))
        + (dropsLoneCloser ? Cost.EXTRA_CLOSER_ALONE : 0);
  }

  /** Braces are left to the {@link Indentation}. */
  private boolean isOnePunctuation(Repair repair) {
    if (repair.onlyInserts() && repair.tokens().size() == 1) {
      ParserToken token = repair.tokens().get(0);
      return (token.is(Kind.PUNCTUATION) && token.braces() == 0 && !token.is("."))
          || buffer.joinsStrings(token, repair.from());
    }
    ParserToken old = buffer.token(repair.from());
    boolean dropsOne = repair.to() == repair.from() + 1 && repair.tokens().isEmpty();
    return repair.splitsName() || (dropsOne && old.isCloser() && old.braces() == 0);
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
            || buffer.roles().startsStatement(token));
  }

  private int penalty(Repair repair) {
    ParseState state = buffer.after(repair);
    if (state == null) {
      return USELESS;
    }
    // What is supplied between two statements starts the second, and swallows no line.
    boolean startsAfresh = buffer.before(repair.from()).isBetweenStatements();
    int penalty = 0;
    boolean reachedNewLine = false;
    boolean repeats = false;
    boolean inLaterStatement = false;
    for (int i = repair.to(); i <= Math.min(buffer.last(), errorIndex + WINDOW); i++) {
      boolean fits = state.accepts(buffer.token(i).type());
      if (fits
          && i <= nextLine
          && !inLaterStatement
          && errorIndex - i <= NEAR
          && !(i == repair.to() && startsAfresh)) {
        penalty += swallowing(i, state);
      }
      reachedNewLine |=
          (i > errorIndex || (i == errorIndex && fits)) && startsStatement(buffer.token(i), state);
      reachedNewLine |=
          i > errorIndex + 1 && buffer.token(i - 1).is(";") && state.isBetweenStatements();
      if (i >= errorIndex && buffer.token(i).opensLine() && state.isBetweenStatements()) {
        inLaterStatement = fits && isInPlace(i, state, repair);
      }
      // A statement on a later line has its own slip, often the same one again.
      if (inLaterStatement && (!fits || isSpareBrace(i, repair))) {
        break;
      }
      state = fits ? state.then(buffer.token(i).type()) : again(repair, state, i);
      if (state == null) {
        int progress = i - Math.max(errorIndex, repair.to()) + (reachedNewLine ? NEW_LINE : 0);
        if (progress <= 0) {
          return USELESS;
        }
        penalty += Cost.failingAfter(progress);
        break;
      }
      repeats |= !fits;
    }
    penalty += repeats ? Cost.SAME_SLIP_AGAIN : 0;
    penalty += swallowedBefore[Math.max(0, repair.from() - Math.max(0, errorIndex - NEAR))];
    boolean unbalances =
        Math.abs(buffer.unclosedBracesAfter(repair)) > Math.abs(buffer.unclosedBraces());
    return penalty
        + (unbalances ? Cost.UNBALANCED_BRACE : 0)
        + (closesClosedBlock(repair) ? Cost.CLOSING_A_CLOSED_BLOCK : 0);
  }

  /** Whether a statement starts at the index, in the block where its layout puts it. */
  private boolean isInPlace(int index, ParseState state, Repair repair) {
    ParserToken token = buffer.token(index);
    boolean inBlock = state.accepts(ParserToken.END) || state.accepts("}");
    if (!inBlock || token.isCloser() || !startsStatement(token, state)) {
      return false;
    }
    int line = buffer.lineStart(buffer.statementStart(Math.max(0, repair.from() - 1)));
    int opened = buffer.unclosedBracesAfter(repair) - buffer.unclosedBraces();
    for (int i = buffer.token(line).is("}") ? line + 1 : line; i < index; i++) {
      opened += buffer.token(i).braces();
    }
    int further = token.indent() - buffer.token(line).indent();
    if (buffer.unclosedBraces() == 0 && buffer.unclosedBracesAfter(repair) == 0) {
      return further <= 0 || opened > 0;
    }
    return Integer.signum(opened) == Integer.signum(further)
        && buffer.startsDefinition(index) == buffer.isOutsideFunctions(state);
  }

  /** Whether the token is a closing brace to spare, on a line that opens no block. */
  private boolean isSpareBrace(int index, Repair repair) {
    return buffer.token(index).is("}")
        && buffer.unclosedBracesAfter(repair) < 0
        && buffer.tokens(buffer.lineStart(index), index + 1).stream()
                .mapToInt(ParserToken::braces)
                .sum()
            < 0;
  }

  /** Who leaves out one separator, or writes another for it, tends to do so each time. */
  private @Nullable ParseState again(Repair repair, ParseState state, int at) {
    if (at <= errorIndex
        || repair.tokens().size() != 1
        || !repair.tokens().get(0).text().matches("[,;]")) {
      return null;
    }
    ParseState separated = state.then(repair.tokens().get(0).type());
    ParserToken old = buffer.token(repair.from());
    ParserToken token = buffer.token(at);
    if (separated == null || !repair.onlyInserts()) {
      return repair.to() == repair.from() + 1 && token.is(old.text()) ? separated : null;
    }
    return token.opensLine() == old.opensLine() ? separated.then(token.type()) : null;
  }

  private boolean closesClosedBlock(Repair repair) {
    return buffer.unclosedBraces() <= 0
        && (repair.onlyInserts() || !buffer.token(repair.from()).isCloser())
        && repair.tokens().stream()
                .mapToInt(ParserToken::braces)
                .filter(n -> n != 0)
                .findFirst()
                .orElse(0)
            < 0;
  }

  private int swallowing(int index, ParseState state) {
    return buffer.isSwallowed(index, state) ? Cost.SWALLOWED_LINE : 0;
  }
}
