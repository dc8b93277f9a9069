package linework.lang.parse;

import java.util.List;
import java.util.Optional;
import linework.source.Code;
import linework.source.Diagnostic;

/**
 * Changes words until they form a program. At each word that does not fit it looks for a habit from
 * another language, and otherwise tries many small repairs and keeps the likeliest.
 */
final class Mender {
  private static final int MAX_REPAIRS = 5_000;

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
      if (repairs > MAX_REPAIRS) {
        throw Refusal.unreadable(report.errors());
      }
      draft.apply(repairs < MAX_REPAIRS ? repair() : giveUp());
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
    if (habit.isEmpty() && repair.makesName() && report.joinEarlier(error, draft.span(repair))) {
      return repair;
    }
    boolean runsOn = draft.settled() > 0 && repair.from() == draft.settled();
    report.addUnlessRepeated(error, draft.span(repair), runsOn, draft.word(draft.stuck()).isEnd());
    return repair;
  }

  private Repair giveUp() {
    Repair repair = new Candidates(draft, unused -> {}).dropRest();
    Diagnostic error =
        Diagnostic.of(
            Code.LIMIT,
            draft.word(draft.stuck()).span(),
            "there are too many syntax errors to read past this point");
    report.add(
        error.withHelp("check that the file's extension names the language that it is written in"),
        draft.span(repair));
    return repair;
  }
}
