package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.threads.Cancellation;
import linework.compiler.syntax.habits.HabitMatch;
import linework.compiler.syntax.habits.HabitSearch;
import linework.compiler.syntax.habits.TokenPattern.Range;
import linework.compiler.syntax.scan.ParserToken;
import org.jspecify.annotations.Nullable;

/** Finds the habit that explains a token that does not fit, and how to read on after it. */
record HabitFinder(TokenBuffer buffer, HabitSearch habits) {
  /** How many tokens after a habit are read, to tell which stand-in suits the place. */
  private static final int WINDOW = 30;

  /** How many tokens in a row a fix may drop, and still keep those after them. */
  private static final int MOST_DROPPED = 3;

  /**
   * A habit in the text.
   *
   * @param repair the tokens to read in its place, if any will do
   * @param skips whether those only stand in for the text, which is left unread
   */
  record Found(HabitMatch match, @Nullable Repair repair, boolean skips) {
    Diagnostic error() {
      return match.error();
    }
  }

  /** The first habit that reaches the error, and whose fix, if it has one, lets reading go on. */
  Optional<Found> find() {
    for (HabitMatch match : around(buffer.errorIndex())) {
      Optional<String> replacement = match.replacement();
      if (replacement.isEmpty() && isSeparateSlip(match)) {
        continue;
      }
      if (replacement.isEmpty() || match.followsEarlier()) {
        return Optional.of(skip(match));
      }
      boolean changesNothing =
          replacement.get().equals(buffer.source().text(match.span(match.marked())));
      if (changesNothing || match.marked().from() > buffer.errorIndex()) {
        continue;
      }
      Repair repair = rewrite(match.marked(), match.withoutComments(replacement.get()));
      if (buffer.getsPast(repair) || buffer.getsPastAsMisplaced(repair)) {
        // A Python body with no `;` in it gets one error. The fix brings the others to light.
        boolean leavesErrors = spansLines(match.marked()) && reach(repair) < 0;
        return Optional.of(
            leavesErrors ? skip(match) : new Found(match, repair, /* skips= */ false));
      }
      Optional<Repair> separated = withLostComma(repair);
      if (separated.isPresent()) {
        return Optional.of(new Found(match, separated.get(), /* skips= */ false));
      }
    }
    return Optional.empty();
  }

  /**
   * Whether the error is another slip beside the habit: a {@code ;} that is missing before the
   * brace of <code>} elif</code>, or one after code that has its own fix, as in Firefly's {@code
   * int n = 0;}.
   */
  private boolean isSeparateSlip(HabitMatch match) {
    Range marked = match.marked();
    if (marked.from() > buffer.errorIndex()) {
      return match.whole().from() == buffer.errorIndex();
    }
    return marked.to() < buffer.errorIndex()
        && around(marked.from()).stream()
            .anyMatch(other -> other.marked().equals(marked) && other.replacement().isPresent());
  }

  /**
   * A habit's repair with a comma before it, as a gram needs that has neither commas nor single
   * quotes. The habit's fix then brings the lost comma to light.
   */
  private Optional<Repair> withLostComma(Repair repair) {
    if (repair.from() != buffer.errorIndex() || !buffer.before(repair.from()).accepts(",")) {
      return Optional.empty();
    }
    List<ParserToken> tokens = new ArrayList<>(repair.tokens());
    tokens.add(0, buffer.supply(",", repair.from()));
    return Optional.of(new Repair(repair.from(), repair.to(), tokens)).filter(buffer::getsPast);
  }

  /** Whether a habit's fix replaces the token at the index, and lets reading go on. */
  boolean replaces(int index) {
    return around(index).stream()
        .filter(match -> match.marked().from() == index)
        .flatMap(match -> match.replacement().map(text -> rewrite(match.marked(), text)).stream())
        .anyMatch(buffer::getsPast);
  }

  /** Reads a stand-in for the whole habit or for its marked part, whichever then reads furthest. */
  private Found skip(HabitMatch match) {
    Repair best = null;
    int furthest = buffer.errorIndex();
    Range whole = withRepeats(match);
    int end = whole.to() + WINDOW;
    for (Range range : List.of(whole, match.marked())) {
      if (range.from() > buffer.errorIndex() || buffer.braces(range.from(), range.to()) != 0) {
        continue;
      }
      for (String standIn : habits.table().standIns()) {
        int start = buffer.token(range.from()).start();
        List<ParserToken> tokens = buffer.tokenTypes().supply(standIn, start);
        Repair repair = new Repair(range.from(), range.to(), tokens);
        int reach = Math.min(end, reach(repair));
        if (reach > Math.max(furthest, range.to())) {
          best = repair;
          furthest = reach;
        }
      }
    }
    habits.doubtNamesOf(match);
    return new Found(match, best, /* skips= */ true);
  }

  /** The tokens of a habit, and of the next lines that repeat it, as a row of imports does. */
  private Range withRepeats(HabitMatch match) {
    if (!match.habit().oncePerFile() || match.habit().fix() != null) {
      return match.whole();
    }
    int to = match.whole().to();
    for (int from = -1; from < to; ) {
      Cancellation.check();
      from = to;
      for (HabitMatch next : around(from)) {
        if (next.habit().equals(match.habit()) && next.whole().from() == from) {
          to = next.whole().to();
        }
      }
    }
    return new Range(match.whole().from(), to);
  }

  /** The index of the first token that does not fit after the repair, or -1 if its own do not. */
  private int reach(Repair repair) {
    ParseState state = buffer.after(repair);
    if (state == null) {
      return -1;
    }
    int indent = buffer.token(buffer.lineStart(buffer.statementStart(repair.from()))).indent();
    int limit = Math.max(repair.to(), buffer.errorIndex()) + 2 * WINDOW;
    for (int i = repair.to(); i <= Math.min(limit, buffer.last()); i++) {
      if (i == buffer.nextLine(buffer.errorIndex())
          && buffer.isSwallowed(i, state)
          && buffer.token(i - 1).is(";")) {
        return i;
      }
      boolean startsAfresh = buffer.token(i).opensLine() && state.isBetweenStatements();
      state = state.then(buffer.token(i).type());
      if (state == null) {
        return i;
      }
      if (startsAfresh
          && i >= buffer.errorIndex()
          && buffer.token(i).indent() == indent
          && !buffer.token(i).isCloser()) {
        break;
      }
    }
    return Integer.MAX_VALUE;
  }

  /** The tokens of the new text. Those that the old text has are kept, with their places. */
  private Repair rewrite(Range range, String text) {
    List<ParserToken> tokens = new ArrayList<>();
    int next = range.from();
    int offset = buffer.token(next).start();
    for (int type : buffer.tokenTypes().typesIn(text)) {
      int kept =
          IntStream.range(next, Math.min(range.to(), next + MOST_DROPPED + 1))
              .filter(i -> buffer.token(i).type() == type)
              .boxed()
              // Of the two names in strlang's `int main`, the new text has the second.
              .min(Comparator.comparing(i -> !text.contains(buffer.token(i).text())))
              .orElse(-1);
      tokens.add(kept < 0 ? buffer.tokenTypes().supply(type, offset) : buffer.token(kept));
      offset = tokens.get(tokens.size() - 1).end();
      next = Math.max(next, kept + 1);
    }
    return new Repair(range.from(), range.to(), tokens);
  }

  private boolean spansLines(Range range) {
    return IntStream.range(range.from() + 1, range.to()).anyMatch(i -> buffer.token(i).opensLine());
  }

  private List<HabitMatch> around(int index) {
    return habits.around(buffer.tokens(0, buffer.last() + 1), index, Code.SYNTAX);
  }
}
