package linework.lang.parse;

import java.util.List;
import java.util.Optional;
import linework.source.Diagnostic;

/**
 * Changes words until they form a program. At each word that does not fit it looks for a habit from
 * another language, and otherwise tries many small repairs and keeps the likeliest.
 */
final class Mender {

  /** Repair upon repair within the same lines means that the text is not a program at all. */
  private static final int MAX_SILENT_REPAIRS = 300;

  private final Draft draft;
  private final HabitFinder habits;
  private final Explainer explainer;
  private final SyntaxErrors errors;

  Mender(Draft draft, List<Habit> habits, Explainer explainer, SyntaxErrors errors) {
    this.draft = draft;
    this.habits = new HabitFinder(draft, habits);
    this.explainer = explainer;
    this.errors = errors;
  }

  void recover() {
    for (int repairs = 0; !draft.readOn(); repairs++) {
      ParseAbort.stopIfInterrupted();
      if (repairs == ParseAbort.MAX_ERRORS || errors.silentRepairs() == MAX_SILENT_REPAIRS) {
        draft.apply(giveUp());
        return;
      }
      draft.apply(repair());
    }
  }

  private Repair repair() {
    RepairChooser chooser = new RepairChooser(draft);
    Optional<HabitFinder.Found> habit = habits.find(chooser);
    if (habit.isPresent() && habit.get().repair() != null) {
      errors.add(habit.get().error(), draft.span(habit.get().repair()));
      return habit.get().repair();
    }
    Candidates candidates = new Candidates(draft, chooser::consider);
    candidates.offerAll();
    Repair repair = chooser.best().orElseGet(candidates::lastResort);
    Diagnostic error =
        habit.map(HabitFinder.Found::error).orElseGet(() -> explainer.explain(repair));
    if (habit.isEmpty() && repair.makesName()) {
      errors.add(error, draft.span(repair));
      return repair;
    }
    // Taking back a word that an earlier repair supplied says nothing about the text.
    boolean takesBack = !repair.onlyInserts() && draft.word(repair.from()).isMissing();
    boolean runsOn = takesBack || repair.from() == draft.settled();
    errors.addUnlessRepeated(error, draft.span(repair), runsOn, draft.word(draft.stuck()).isEnd());
    return repair;
  }

  private Repair giveUp() {
    Repair repair = new Candidates(draft, unused -> {}).dropRest();
    errors.add(ParseAbort.tooManyErrors(draft.word(draft.stuck()).span()), draft.span(repair));
    return repair;
  }
}
