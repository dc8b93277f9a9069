package linework.features.ide.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Diagnostic;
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
  private record Step(Checked after, int count) {}

  public static Optional<FixAll> of(Checked file, FixVerifier verifier) {
    Checked fixed = file;
    int count = 0;
    for (Optional<Step> step = next(fixed, verifier);
        step.isPresent();
        step = next(fixed, verifier)) {
      fixed = step.get().after;
      count += step.get().count;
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

  private static Optional<Step> next(Checked file, FixVerifier verifier) {
    List<Diagnostic> errors =
        file.diagnostics().stream()
            .filter(error -> error.isError() && error.fixes().stream().anyMatch(Fix::sure))
            .toList();
    return together(file, errors, verifier).or(() -> first(file, errors, verifier));
  }

  /** Most fixes do not meet, so one check serves them all. */
  private static Optional<Step> together(
      Checked file, List<Diagnostic> errors, FixVerifier verifier) {
    List<Diagnostic> ended = new ArrayList<>();
    List<Edit> edits = List.of();
    for (Diagnostic error : errors) {
      List<Edit> own = error.fixes().get(0).edits();
      List<Edit> more = Stream.concat(edits.stream(), own.stream()).toList();
      if (error.fixes().size() == 1 && own.size() == 1 && !FixVerifier.overlap(more)) {
        ended.add(error);
        edits = more;
      }
    }
    return ended.size() < 2
        ? Optional.empty()
        : verifier.attempt(file, ended, edits).map(done -> new Step(done.after(), ended.size()));
  }

  private static Optional<Step> first(Checked file, List<Diagnostic> errors, FixVerifier verifier) {
    for (Diagnostic error : errors) {
      List<Fix> fixes = verifier.offered(file, error);
      if (!fixes.isEmpty() && fixes.get(0).sure()) {
        return verifier
            .attempt(file, List.of(error), fixes.get(0).edits())
            .map(done -> new Step(done.after(), 1));
      }
    }
    return Optional.empty();
  }
}
