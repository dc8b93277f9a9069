package linework.lang.parse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the repairs for one word that does not fit. The best is a likely slip, lets the reading go
 * on for long, leaves the braces balanced and agrees with the way that the lines are laid out.
 */
final class RepairChooser {
  /** How many words past the error are read. */
  private static final int WINDOW = 400;

  /** How many words before the error have a say through their layout. */
  private static final int NEAR = 80;

  /**
   * How many words it is worth to start a statement on a later line, which may have its own slip.
   */
  private static final int NEW_LINE = 12;

  private static final int USELESS = Integer.MAX_VALUE / 2;

  private final Draft draft;
  private final int stuck;
  private @Nullable Repair best;
  private int bestScore = USELESS;

  RepairChooser(Draft draft) {
    this.draft = draft;
    this.stuck = draft.stuck();
  }

  void consider(Repair repair) {
    if (repair.cost() < bestScore) {
      int score = repair.cost() + misfit(repair);
      if (score < bestScore) {
        best = repair;
        bestScore = score;
      }
    }
  }

  Optional<Repair> best() {
    return Optional.ofNullable(best);
  }

  /** Whether reading gets past the error. The repair may hold words of the text, and fail there. */
  boolean getsPast(Repair repair) {
    int error = draft.word(stuck).span().start();
    Prefix prefix = draft.before(repair.from());
    for (int i = 0; ; i++) {
      int beyond = i - repair.words().size();
      Word word = beyond < 0 ? repair.words().get(i) : draft.word(repair.to() + beyond);
      prefix = prefix.then(word.type());
      boolean past = word.span().start() > error && !word.isMissing();
      if (prefix == null || past || word.isEnd()) {
        return prefix != null || past;
      }
    }
  }

  private boolean startsStatement(Word word, Prefix prefix) {
    return word.opensLine()
        && prefix.isBetweenStatements()
        && (word.isCloser()
            || prefix.accepts(Word.END)
            || draft.automaton().startsStatement(word.type()));
  }

  private int misfit(Repair repair) {
    Prefix prefix = draft.before(repair.from());
    // What is missing between two lines may be the start of the second.
    boolean startsAfresh = prefix.isBetweenStatements();
    for (Word word : repair.words()) {
      prefix = prefix.then(word.type());
      if (prefix == null) {
        return USELESS;
      }
    }
    int misfit = 0;
    boolean reachedNewLine = false;
    for (int i = repair.to(); i <= Math.min(draft.last(), stuck + WINDOW); i++) {
      boolean fits = prefix.accepts(draft.word(i).type());
      if (fits && i <= stuck && stuck - i <= NEAR && !(i == repair.to() && startsAfresh)) {
        misfit += swallowing(i, prefix);
      }
      reachedNewLine |=
          (i > stuck || (i == stuck && fits)) && startsStatement(draft.word(i), prefix);
      prefix = prefix.then(draft.word(i).type());
      if (prefix == null) {
        int progress = i - Math.max(stuck, repair.to()) + (reachedNewLine ? NEW_LINE : 0);
        if (progress <= 0) {
          return USELESS;
        }
        misfit += Cost.failingAfter(progress);
        break;
      }
    }
    for (int i = Math.max(0, stuck - NEAR); i < repair.from(); i++) {
      misfit += swallowing(i, draft.before(i));
    }
    boolean unbalances =
        Math.abs(draft.unclosedBracesAfter(repair)) > Math.abs(draft.unclosedBraces());
    return misfit + (unbalances ? Cost.UNBALANCED_BRACE : 0);
  }

  /**
   * A line that is indented no further than a statement's first seldom continues that statement.
   */
  private int swallowing(int index, Prefix prefix) {
    Word word = draft.word(index);
    if (!word.opensLine()
        || index == 0
        || prefix.isBetweenStatements()
        || word.isCloser()
        || word.is("{")) {
      return 0;
    }
    int above = draft.lineStart(index - 1);
    int further = word.indent() - draft.word(above).indent();
    return further < 0 || (further == 0 && draft.before(above).isBetweenStatements())
        ? Cost.SWALLOWED_LINE
        : 0;
  }
}
