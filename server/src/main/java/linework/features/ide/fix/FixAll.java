package linework.features.ide.fix;

import java.util.List;
import java.util.Optional;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;
import linework.compiler.model.Checked;

/**
 * All the sure fixes of a file's errors as one, with those of the errors that they bring to light.
 * Warnings are left alone, because their fixes change what a valid program does.
 *
 * @param count how many errors it mends
 */
public record FixAll(Fix fix, int count) {
  public static Optional<FixAll> of(Checked file, FixVerifier verifier) {
    Checked fixed = file;
    int count = 0;
    for (Optional<FixRound.Outcome> round = FixRound.of(fixed, verifier);
        round.isPresent();
        round = FixRound.of(fixed, verifier)) {
      fixed = round.get().after();
      count += round.get().count();
    }
    if (count == 0) {
      return Optional.empty();
    }
    List<Edit> edits = List.of(changedLines(file.model().source(), fixed.model().source()));
    return Optional.of(new FixAll(new Fix("Fix all errors that have a sure fix", edits), count));
  }

  /** One edit, from the first line that differs to the last. */
  private static Edit changedLines(Source before, Source after) {
    int first = 0;
    int last = before.lineCount() - 1;
    int added = after.lineCount() - before.lineCount();
    while (first < Math.min(last, last + added)
        && before.text(before.line(first)).equals(after.text(after.line(first)))) {
      first++;
    }
    while (first < Math.min(last, last + added)
        && before.text(before.line(last)).equals(after.text(after.line(last + added)))) {
      last--;
    }
    return new Edit(
        before.line(first).to(before.line(last)),
        after.text(after.line(first).to(after.line(last + added))));
  }
}
