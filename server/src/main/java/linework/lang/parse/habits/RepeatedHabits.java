package linework.lang.parse.habits;

import java.util.ArrayList;
import java.util.List;
import linework.source.Diagnostic;
import linework.source.Edit;
import linework.source.Fix;
import linework.source.Source;

/** Makes one error of a habit that a line has several times, as {@code [v[1], v[0]]} does. */
public final class RepeatedHabits {
  private RepeatedHabits() {}

  /** Adds a habit's error, or else joins it to the last one if that says the same of its line. */
  public static void add(List<Diagnostic> errors, Diagnostic error, Source source) {
    Diagnostic last = errors.isEmpty() ? null : errors.get(errors.size() - 1);
    if (last != null
        && last.message().equals(error.message())
        && source.lineOf(last.span().start()) == source.lineOf(error.span().start())) {
      errors.set(errors.size() - 1, withBothFixes(last, error));
    } else {
      errors.add(error);
    }
  }

  private static Diagnostic withBothFixes(Diagnostic first, Diagnostic second) {
    if (first.fixes().isEmpty() || second.fixes().isEmpty()) {
      return first.withFixes(List.of());
    }
    List<Edit> edits = new ArrayList<>(first.fixes().get(0).edits());
    Edit next = second.fixes().get(0).edits().get(0);
    if (next.span().start() < edits.get(edits.size() - 1).span().end()) {
      return first.withFixes(List.of());
    }
    edits.add(next);
    String title = first.fixes().get(0).title();
    boolean saysAll = edits.size() > 2 || title.equals(second.fixes().get(0).title());
    return first.withFixes(
        List.of(new Fix(saysAll ? title : title + ", and so on along the line", edits)));
  }
}
