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
  private final Report report;

  Mender(Draft draft, List<Habit> habits, Explainer explainer, Report report) {
    this.draft = draft;
    this.habits = new HabitFinder(draft, habits);
    this.explainer = explainer;
    this.report = report;
  }

  void mend() {
    for (int repairs = 0; !draft.readOn(); repairs++) {
      Refusal.stopIfInterrupted();
      if (repairs == Report.MAX_ERRORS || report.silentRepairs() == MAX_SILENT_REPAIRS) {
        draft.apply(giveUp());
        return;
      }
      draft.apply(repair());
    }
  }

  private Repair repair() {
    Trial trial = new Trial(draft);
    Optional<HabitFinder.Found> habit = habits.find(trial);
    if (habit.isPresent() && habit.get().repair() != null) {
      report.add(habit.get().error(), draft.span(habit.get().repair()));
      return habit.get().repair();
    }
    Candidates candidates = new Candidates(draft, trial::consider);
    candidates.offerAll();
    Repair repair = trial.best().orElseGet(candidates::lastResort);
    Diagnostic error =
        habit.map(HabitFinder.Found::error).orElseGet(() -> explainer.explain(repair));
    if (habit.isEmpty() && repair.makesName()) {
      report.add(error, draft.span(repair));
      return repair;
    }
    boolean runsOn = repair.from() == draft.settled();
    report.addUnlessRepeated(error, draft.span(repair), runsOn, draft.word(draft.stuck()).isEnd());
    return repair;
  }

  private Repair giveUp() {
    Repair repair = new Candidates(draft, unused -> {}).dropRest();
    report.add(Report.tooManyErrors(draft.word(draft.stuck()).span()), draft.span(repair));
    return repair;
  }
}
