package linework.lang.parse.recovery;

import java.util.Optional;
import linework.lang.parse.habits.HabitSearch;
import linework.lang.parse.scan.ParseAbort;
import linework.source.Diagnostic;

/**
 * Repairs tokens until they form a program. At each token that does not fit it looks for a habit
 * from another language, and otherwise tries many small repairs and keeps the likeliest.
 */
public final class ErrorRecovery {
  /** So many repairs on lines that already have an error mean that the text is no program. */
  private static final int MAX_SILENT_REPAIRS = 300;

  private final TokenBuffer buffer;
  private final HabitFinder habits;
  private final RepairExplainer explainer;
  private final SyntaxErrors errors;

  public ErrorRecovery(
      TokenBuffer buffer, HabitSearch habits, RepairExplainer explainer, SyntaxErrors errors) {
    this.buffer = buffer;
    this.habits = new HabitFinder(buffer, habits);
    this.explainer = explainer;
    this.errors = errors;
  }

  public void recover() {
    for (int repairs = 0; !buffer.readOn(); repairs++) {
      ParseAbort.stopIfInterrupted();
      if (repairs == ParseAbort.MAX_ERRORS || errors.silentRepairs() == MAX_SILENT_REPAIRS) {
        buffer.apply(giveUp());
        return;
      }
      buffer.apply(repair());
    }
  }

  private Repair repair() {
    RepairChooser chooser = new RepairChooser(buffer);
    Optional<HabitFinder.Found> habit = habits.find(chooser);
    if (habit.isPresent() && habit.get().repair() != null) {
      errors.addHabit(habit.get(), buffer.span(habit.get().repair()));
      return habit.get().repair();
    }
    RepairCandidates candidates = new RepairCandidates(buffer, chooser::consider);
    candidates.offerAll();
    Repair repair = chooser.best().orElseGet(candidates::lastResort);
    Diagnostic error =
        habit.map(HabitFinder.Found::error).orElseGet(() -> explainer.explain(repair));
    if (habit.isEmpty() && repair.makesName()) {
      errors.add(error, buffer.span(repair));
      return repair;
    }
    // Dropping a token that an earlier repair supplied is no new error in the text.
    boolean takesBack = !repair.onlyInserts() && buffer.token(repair.from()).isMissing();
    boolean runsOn = takesBack || repair.from() == buffer.repairedUpTo();
    errors.addUnlessRepeated(
        error, buffer.span(repair), runsOn, buffer.token(buffer.errorIndex()).isEnd());
    return repair;
  }

  private Repair giveUp() {
    Repair repair = new RepairCandidates(buffer, unused -> {}).dropRest();
    errors.add(
        ParseAbort.tooManyErrors(buffer.token(buffer.errorIndex()).span()), buffer.span(repair));
    return repair;
  }
}
