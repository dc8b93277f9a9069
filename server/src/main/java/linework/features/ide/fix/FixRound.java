package linework.features.ide.fix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.compiler.model.Checked;
import linework.features.ide.fix.MeaningCheck.Verdict;

/** One round of {@link FixAll}: it mends as many of a file's errors as one check can confirm. */
final class FixRound {
  /** The file after a round, and how many errors the round mended. */
  record Outcome(Checked after, int count) {}

  private final Checked file;
  private final FixVerifier verifier;

  /** The errors whose only fix has proved wrong or doubtful. */
  private final Set<Diagnostic> refused = new HashSet<>();

  private FixRound(Checked file, FixVerifier verifier) {
    this.file = file;
    this.verifier = verifier;
  }

  /** Nothing if no sure fix holds. */
  static Optional<Outcome> of(Checked file, FixVerifier verifier) {
    return new FixRound(file, verifier)
        .some(
            file.diagnostics().stream()
                .filter(error -> error.isError() && error.fixes().stream().anyMatch(Fix::sure))
                .toList());
  }

  /**
   * Tries the errors together. If that fails and no fix is plainly at fault, it tries each half.
   */
  private Optional<Outcome> some(List<Diagnostic> candidates) {
    List<Diagnostic> errors =
        candidates.stream().filter(error -> !refused.contains(error)).toList();
    if (errors.size() < 2) {
      return errors.stream().findFirst().flatMap(this::one);
    }
    FixBatch batch =
        FixBatch.of(errors.stream().filter(error -> error.fixes().get(0).sure()).toList());
    int half = errors.size() / 2;
    return (batch.errors().size() < 2 ? Optional.<Outcome>empty() : apply(batch))
        .or(() -> some(errors.subList(0, half)))
        .or(() -> some(errors.subList(half, errors.size())));
  }

  private Optional<Outcome> one(Diagnostic error) {
    // Several fixes must first be weighed against each other.
    List<Fix> fixes = error.fixes().size() == 1 ? error.fixes() : verifier.offered(file, error);
    return fixes.stream()
        .findFirst()
        .filter(Fix::sure)
        .flatMap(fix -> apply(new FixBatch(List.of(error), fix.edits())));
  }

  /** Applies the batch, without the fixes that the result shows to be wrong or doubtful. */
  private Optional<Outcome> apply(FixBatch batch) {
    Revision revision = verifier.revise(file, batch.edits()).orElse(null);
    if (revision == null) {
      return Optional.empty();
    }
    Set<Edit> faulty = verifier.blamed(revision, batch.errors());
    // A brace changes how distant code reads, so the fix nearest to an error may be innocent.
    List<Diagnostic> local = batch.errors().stream().filter(error -> !movesBraces(error)).toList();
    if (!faulty.isEmpty() && !local.isEmpty() && local.size() < batch.errors().size()) {
      return apply(FixBatch.of(local));
    }
    faulty.addAll(revision.judged(Verdict.DOUBTFUL));
    if (faulty.isEmpty()) {
      return FixVerifier.keepsNames(revision, batch.errors())
          ? Optional.of(new Outcome(revision.after(), batch.errors().size()))
          : Optional.empty();
    }
    List<Diagnostic> rest = new ArrayList<>();
    for (Diagnostic error : batch.errors()) {
      if (Collections.disjoint(faulty, error.fixes().get(0).edits())) {
        rest.add(error);
      } else if (error.fixes().size() == 1) {
        refused.add(error);
      }
    }
    boolean smaller = !rest.isEmpty() && rest.size() < batch.errors().size();
    return smaller ? apply(FixBatch.of(rest)) : Optional.empty();
  }

  private boolean movesBraces(Diagnostic error) {
    return error.fixes().get(0).edits().stream()
        .map(edit -> edit.text() + file.model().source().text(edit.span()))
        .anyMatch(text -> text.contains("{") || text.contains("}"));
  }
}
