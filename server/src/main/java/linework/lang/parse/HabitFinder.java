package linework.lang.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import linework.source.Diagnostic;
import linework.source.Edit;
import org.jspecify.annotations.Nullable;

/** Finds the habit that explains a word that does not fit. */
final class HabitFinder {
  /** How many characters a pattern may read, which bounds its time and its stack. */
  private static final int REACH = 240;

  /**
   * A habit in the text.
   *
   * @param repair the words as its fix would leave them, if it has a fix
   */
  record Found(Diagnostic error, @Nullable Repair repair) {}

  private final Draft draft;
  private final List<Habit> habits;

  HabitFinder(Draft draft, List<Habit> habits) {
    this.draft = draft;
    this.habits = habits;
  }

  /** The first habit that reaches the error, and whose fix lets the reading go on. */
  Optional<Found> find(RepairChooser chooser) {
    String text = draft.source().text();
    int stuck = draft.stuck();
    int first = draft.lineStart(Math.max(0, stuck - 1));
    for (Habit habit : habits) {
      Matcher match =
          habit.pattern().matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
      for (int at = first; at <= stuck; at++) {
        int start = draft.word(at).span().start();
        if (draft.word(at).isMissing()
            || !match.region(start, Math.min(text.length(), start + REACH)).lookingAt()
            || match.end() < draft.gapBefore(stuck)) {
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

  /** Where a closing brace is spare, a block has only lost its opening one. */
  private boolean addsNeedlessBraces(Repair repair) {
    return draft.unclosedBraces() < 0
        && repair.words().stream().anyMatch(word -> word.is("}") && word.isMissing());
  }

  /** Makes the edits to the words, unless one of them would cut a word in two. */
  private @Nullable Repair repair(int from, List<Edit> edits) {
    List<Word> words = new ArrayList<>();
    int next = from;
    int gap = draft.gapBefore(from);
    for (Edit edit : edits) {
      while (next < draft.last() && draft.word(next).span().end() <= edit.span().start()) {
        gap = draft.word(next).span().end();
        words.add(draft.word(next++));
      }
      if (draft.word(next).span().start() < edit.span().start()) {
        return null;
      }
      while (next < draft.last() && draft.word(next).span().start() < edit.span().end()) {
        if (draft.word(next++).span().end() > edit.span().end()) {
          return null;
        }
      }
      for (int type : draft.lexicon().typesIn(edit.text())) {
        words.add(draft.lexicon().supply(type, gap));
      }
    }
    return new Repair(from, next, words, 0);
  }
}
