package linework.lang.parse.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import linework.lang.parse.habits.Habit;
import linework.lang.parse.scan.ParserToken;
import linework.source.Diagnostic;
import linework.source.Edit;
import org.jspecify.annotations.Nullable;

/** Finds the habit that explains a token that does not fit. */
final class HabitFinder {
  /** How many characters a pattern may read, which bounds its time and its stack. */
  private static final int REACH = 240;

  /**
   * A habit in the text.
   *
   * @param repair the tokens as its fix would leave them, if it has a fix
   */
  record Found(Diagnostic error, @Nullable Repair repair) {}

  private final TokenBuffer buffer;
  private final List<Habit> habits;

  HabitFinder(TokenBuffer buffer, List<Habit> habits) {
    this.buffer = buffer;
    this.habits = habits;
  }

  /** The first habit that reaches the error, and whose fix lets the reading go on. */
  Optional<Found> find(RepairChooser chooser) {
    String text = buffer.source().text();
    int errorIndex = buffer.errorIndex();
    int first = buffer.lineStart(Math.max(0, errorIndex - 1));
    for (Habit habit : habits) {
      Matcher match =
          habit.pattern().matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
      for (int at = first; at <= errorIndex; at++) {
        int start = buffer.token(at).span().start();
        if (buffer.token(at).isMissing()
            || !match.region(start, Math.min(text.length(), start + REACH)).lookingAt()
            || match.end() < buffer.gapBefore(errorIndex)) {
          continue;
        }
        List<Edit> edits = habit.edits(match);
        Repair repair = edits.isEmpty() ? null : repair(at, edits);
        if (edits.isEmpty()
            || (repair != null && chooser.getsPast(repair) && !addsNeedlessBraces(repair))) {
          return Optional.of(new Found(habit.error(match), repair));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * With more closing than opening braces, assume a lost opening one, and add no new pair around
   * the body.
   */
  private boolean addsNeedlessBraces(Repair repair) {
    return buffer.unclosedBraces() < 0
        && repair.tokens().stream().anyMatch(token -> token.is("}") && token.isMissing());
  }

  /** The fix's edits as a repair of tokens, or null if an edit starts or ends inside a token. */
  private @Nullable Repair repair(int from, List<Edit> edits) {
    List<ParserToken> tokens = new ArrayList<>();
    int next = from;
    int gap = buffer.gapBefore(from);
    for (Edit edit : edits) {
      while (next < buffer.last() && buffer.token(next).span().end() <= edit.span().start()) {
        gap = buffer.token(next).span().end();
        tokens.add(buffer.token(next++));
      }
      if (buffer.token(next).span().start() < edit.span().start()) {
        return null;
      }
      while (next < buffer.last() && buffer.token(next).span().start() < edit.span().end()) {
        if (buffer.token(next++).span().end() > edit.span().end()) {
          return null;
        }
      }
      for (int type : buffer.tokenTypes().typesIn(edit.text())) {
        tokens.add(buffer.tokenTypes().supply(type, gap));
      }
    }
    return new Repair(from, next, tokens, 0);
  }
}
