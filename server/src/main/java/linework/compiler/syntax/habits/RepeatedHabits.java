package linework.compiler.syntax.habits;

import java.util.ArrayList;
import java.util.List;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;

/** Makes one error of a habit that is written several times, as in {@code [v[1], v[0]]}. */
public final class RepeatedHabits {
  private static final String LIKEWISE = ", and likewise for the rest";

  private RepeatedHabits() {}

  /**
   * Adds a habit's error, or else joins it to one that says the same of its line.
   *
   * @param oncePerFile whether one on any line will do
   */
  public static void add(
      List<Diagnostic> errors, Diagnostic error, boolean oncePerFile, Source source) {
    for (int i = errors.size() - 1; i >= 0; i--) {
      Diagnostic earlier = errors.get(i);
      boolean sameLine =
          source.lineOf(earlier.span().start()) == source.lineOf(error.span().start());
      if (!sameLine && !oncePerFile) {
        break;
      }
      if (saysTheSame(earlier, error)) {
        errors.set(i, earlier.withFixes(joinedFix(earlier, error)));
        return;
      }
    }
    errors.add(error);
  }

  /**
   * Joins a habit that the checker found to the parser's error for the same habit, if there is one
   * and both have a fix.
   */
  public static boolean join(List<Diagnostic> parserErrors, Diagnostic error) {
    for (int i = 0; i < parserErrors.size(); i++) {
      Diagnostic other = parserErrors.get(i);
      List<Fix> fixes =
          other.message().equals(error.message()) ? joinedFix(other, error) : List.of();
      if (!fixes.isEmpty()) {
        parserErrors.set(i, other.withFixes(fixes));
        return true;
      }
    }
    return false;
  }

  private static boolean saysTheSame(Diagnostic first, Diagnostic second) {
    return first.message().equals(second.message())
        || (!first.help().isEmpty()
            && first.help().equals(second.help())
            && first.fixes().isEmpty()
            && second.fixes().isEmpty());
  }

  private static List<Fix> joinedFix(Diagnostic first, Diagnostic second) {
    if (first.fixes().isEmpty() || second.fixes().isEmpty()) {
      return List.of();
    }
    Fix fix = first.fixes().get(0);
    Fix more = second.fixes().get(0);
    List<Edit> edits = new ArrayList<>(fix.edits());
    for (Edit added : more.edits()) {
      if (edits.stream().anyMatch(edit -> edit.span().overlaps(added.span()))) {
        return List.of();
      }
    }
    edits.addAll(more.edits());
    boolean saysAll = fix.title().equals(more.title()) || fix.title().endsWith(LIKEWISE);
    return List.of(
        new Fix(saysAll ? fix.title() : fix.title() + LIKEWISE, edits, fix.sure() && more.sure()));
  }
}
