package linework.features.notes;

import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.compiler.ir.Variable;
import linework.run.replay.values.Store;

/**
 * A variable whose one step forward gets it nowhere, because a store that always gives the same
 * value undoes the step each time.
 */
final class SetBack implements Question {
  @Override
  public Stream<Note> ask(Evidence evidence) {
    return evidence.run().stores().stream()
        .filter(step -> evidence.count(step) > 1 && step.isUpdate())
        .filter(step -> step.variable.storage() != Variable.Storage.REFERENCE)
        .flatMap(
            step ->
                beforeAnyRead(step, evidence)
                    .or(() -> earlierInTheRound(step, evidence))
                    .filter(reset -> !reset.isUpdate() && isSteady(reset, evidence))
                    .filter(reset -> !declares(reset))
                    .filter(
                        reset ->
                            evidence.storesOf(step.variable).filter(Store::isUpdate).count() == 1)
                    .map(reset -> note(reset, step, evidence))
                    .stream());
  }

  /** The store that overwrites the step's values unread, all but perhaps the last. */
  private static Optional<Store> beforeAnyRead(Store step, Evidence evidence) {
    return Optional.ofNullable(step.latestLoss())
        .filter(loss -> step.losses() >= Math.max(2, evidence.count(step) - 1))
        .map(Store.Loss::overwriter);
  }

  /**
   * The store just before a step that gives the same number in every round. If anything reads the
   * variable between the two, both values are wanted.
   */
  private static Optional<Store> earlierInTheRound(Store step, Evidence evidence) {
    if (!isSteady(step, evidence) || evidence.run().valuesOf(step.value).range().isEmpty()) {
      return Optional.empty();
    }
    return evidence
        .storesOf(step.variable)
        .filter(reset -> reset.span.end() <= step.span.start())
        // The record of an endless loop may end between the two.
        .filter(
            reset ->
                Math.abs(evidence.count(reset) - evidence.count(step))
                    <= (evidence.run().isPartial() ? 1 : 0))
        .filter(
            reset ->
                evidence.loops().anyMatch(loop -> loop.span().contains(reset.span.to(step.span))))
        .filter(
            reset ->
                !isRead(
                    step.variable,
                    Span.at(reset.span.end()).to(Span.at(step.span.start())),
                    evidence))
        .findFirst();
  }

  /** Whether a store is a local's declaration, which gets a note from {@link DeclaredAnew}. */
  private static boolean declares(Store store) {
    return store.variable.storage() == Variable.Storage.LOCAL
        && store.span.contains(store.variable.span());
  }

  private static boolean isSteady(Store store, Evidence evidence) {
    return evidence.run().valuesOf(store.value).changes() == 0;
  }

  private static boolean isRead(Variable variable, Span within, Evidence evidence) {
    return evidence.referencesTo(variable).anyMatch(use -> within.contains(use.span()));
  }

  private static Note note(Store reset, Store step, Evidence evidence) {
    return new Note(
        reset.span,
        "this sets `%s` back to `%s` each time, so the change on %s is lost; set it just once, before the loop"
            .formatted(
                step.variable.name(),
                evidence.run().valuesOf(reset.value).last().briefText(),
                evidence.line(step.span)));
  }
}
