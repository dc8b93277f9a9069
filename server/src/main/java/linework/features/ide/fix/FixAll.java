package linework.features.ide.fix;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;
import linework.compiler.model.Checked;
import linework.features.ide.fix.MeaningCheck.Verdict;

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
    return some(file, errors, verifier);
  }

  /**
   * Mends as many of the errors as one check can try. If that does not hold, it looks for the fix
   * at fault by halving.
   */
  private static Optional<Step> some(Checked file, List<Diagnostic> errors, FixVerifier verifier) {
    if (errors.size() < 2) {
      return errors.stream().findFirst().flatMap(error -> one(file, error, verifier));
    }
    FixBatch batch =
        FixBatch.of(errors.stream().filter(error -> error.fixes().get(0).sure()).toList());
    int half = errors.size() / 2;
    return (batch.errors().size() < 2 ? Optional.<Step>empty() : step(file, batch, verifier))
        .or(() -> some(file, errors.subList(0, half), verifier))
        .or(() -> some(file, errors.subList(half, errors.size()), verifier));
  }

  private static Optional<Step> one(Checked file, Diagnostic error, FixVerifier verifier) {
    return verifier.offered(file, error).stream()
        .findFirst()
        .filter(Fix::sure)
        .flatMap(fix -> step(file, new FixBatch(List.of(error), fix.edits()), verifier));
  }

  /** Applies the batch, without the fixes that the result shows not to be sure after all. */
  private static Optional<Step> step(Checked file, FixBatch batch, FixVerifier verifier) {
    Optional<Revision> revision = verifier.attempt(file, batch.errors(), batch.edits());
    Set<Edit> unsure = revision.map(done -> done.judged(Verdict.DOUBTFUL)).orElse(Set.of());
    if (unsure.isEmpty()) {
      return revision.map(done -> new Step(done.after(), batch.errors().size()));
    }
    FixBatch rest =
        FixBatch.of(
            batch.errors().stream()
                .filter(error -> Collections.disjoint(unsure, error.fixes().get(0).edits()))
                .toList());
    boolean smaller = !rest.errors().isEmpty() && rest.errors().size() < batch.errors().size();
    return smaller ? step(file, rest, verifier) : Optional.empty();
  }
}
