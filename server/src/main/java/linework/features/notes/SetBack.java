package linework.features.notes;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.compiler.ir.Variable;
import linework.run.replay.values.Store;

/**
 * A variable whose one step forward is lost each time, because a store that always gives the same
 * value comes before anything reads it.
 */
final class SetBack implements Question {
  @Override
  public Stream<Note> ask(Evidence evidence) {
    return evidence.run().stores().stream()
        .filter(step -> step.losses() >= Math.max(2, evidence.count(step) - 1))
        .filter(step -> step.isUpdate() && step.variable.storage() != Variable.Storage.REFERENCE)
        .flatMap(step -> about(step, evidence).stream());
  }

  private static Optional<Note> about(Store step, Evidence evidence) {
    Store reset = Objects.requireNonNull(step.latestLoss()).overwriter();
    if (reset == null
        || reset.isUpdate()
        || evidence.run().valuesOf(reset.value).changes() > 0
        || evidence.storesOf(step.variable).filter(Store::isUpdate).count() > 1) {
      return Optional.empty();
    }
    return Optional.of(
        new Note(
            reset.span,
            "this sets `%s` back to `%s` each time, so the change on %s is lost; set it just once, before the loop"
                .formatted(
                    step.variable.name(),
                    evidence.run().valuesOf(reset.value).last().briefText(),
                    evidence.line(step.span))));
  }
}
