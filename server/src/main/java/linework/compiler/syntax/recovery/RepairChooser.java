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
 * go on for long, and agrees with the way that the lines are laid out.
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

  /** Failing only at the start of a later line counts as reading this many more tokens. */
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
    if (repair.onlyInserts() && repair.tokens().size() == 1 && repair.tokens().get(0).is("}")) {
      return bestScore == repair.cost();
    }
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
    return new Oddness(tokens, buffer.roles(), names).total()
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

  private int penalty(Repair repair) {
    ParseState state = buffer.after(repair);
    if (state == null) {
      return USELESS;
    }
    // What is supplied between two statements starts the second, and swallows no line.
    boolean startsAfresh = buffer.before(repair.from()).isBetweenStatements();
    int penalty = 0;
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
      boolean newLine = buffer.token(i).opensLine() && state.isBetweenStatements();
      if (i >= errorIndex && newLine) {
        inLaterStatement = fits && isInPlace(i, state, repair);
      }
      // A statement on a later line has its own slip, often the same one again.
      if (inLaterStatement && (!fits || isSpareBrace(i, repair))) {
        break;
      }
      // An `if` that lacks a required `else`, or the braces after one, is a separate slip too.
      if (!fits && i > Math.max(errorIndex, repair.to()) && isAtElse(i, state, repair)) {
        penalty += Cost.SLIP_AT_ELSE_AS_WELL;
        break;
      }
      if (!fits && i > errorIndex && hasOtherQuotes(i, state)) {
        break;
      }
      state = fits ? state.then(buffer.token(i).type()) : again(repair, state, i);
      if (state == null) {
        int progress =
            i - Math.max(errorIndex, repair.to()) + (newLine && i > errorIndex ? NEW_LINE : 0);
        if (progress <= 0) {
          return USELESS;
        }
        penalty += Cost.failingAfter(progress);
        break;
      }
    }
    penalty += swallowedBefore[Math.max(0, repair.from() - Math.max(0, errorIndex - NEAR))];
    if (Math.abs(buffer.unclosedBracesAfter(repair)) > Math.abs(buffer.unclosedBraces())) {
      penalty += Cost.UNBALANCED_BRACE;
    }
    return penalty + (closesClosedBlock(repair) ? Cost.CLOSING_A_CLOSED_BLOCK : 0);
  }

  /** Whether a string that does not fit would fit in other quotes, and so is a slip of its own. */
  private boolean hasOtherQuotes(int index, ParseState state) {
    return buffer.token(index).is(Kind.STRING) && state.accepts("QUOTED");
  }

  private boolean isAtElse(int index, ParseState state, Repair repair) {
    return buffer.unclosedBracesAfter(repair) == 0
        && (state.accepts("else") || buffer.token(index - 1).is("else"))
        && !state.accepts("}")
        && !state.accepts(ParserToken.END);
  }

  /** Whether a statement starts at the index, in the block where its layout puts it. */
  private boolean isInPlace(int index, ParseState state, Repair repair) {
    ParserToken token = buffer.token(index);
    boolean starts =
        state.accepts(ParserToken.END)
            || (state.accepts("}") && buffer.roles().startsStatement(token));
    if (!starts || token.isCloser()) {
      return false;
    }
    int line = buffer.lineStart(buffer.statementStart(Math.max(0, repair.from() - 1)));
    int opened = buffer.unclosedBracesAfter(repair) - buffer.unclosedBraces();
    opened += buffer.braces(buffer.token(line).is("}") ? line + 1 : line, index);
    int further = token.indent() - buffer.token(line).indent();
    if (buffer.unclosedBraces() == 0 && buffer.unclosedBracesAfter(repair) == 0) {
      return further <= 0 || opened > 0;
    }
    return Integer.signum(opened) == Integer.signum(further)
        && buffer.startsDefinition(index) == state.isOutsideFunctions();
  }

  /** Whether the token is a closing brace to spare, on a line that opens no block. */
  private boolean isSpareBrace(int index, Repair repair) {
    return buffer.token(index).is("}")
        && buffer.unclosedBracesAfter(repair) < 0
        && buffer.braces(buffer.lineStart(index), index + 1) < 0;
  }

  /**
   * The state after making the repair again at a later token, or null. An author who leaves out a
   * separator, or writes the wrong one, tends to do so each time.
   */
  private @Nullable ParseState again(Repair repair, ParseState state, int at) {
    if (at <= errorIndex
        || repair.tokens().size() != 1
        || !(repair.tokens().get(0).is(",") || repair.tokens().get(0).is(";"))) {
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
