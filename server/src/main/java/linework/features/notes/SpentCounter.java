package linework.features.notes;

import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.base.source.Phrases;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.run.replay.values.RunRecord;
import linework.run.replay.values.Series;

/** An inner loop that ran only the first time, because nothing sets its counter back. */
final class SpentCounter implements Question {
  @Override
  public Stream<Note> ask(Evidence evidence) {
    return evidence
        .statements(Stmt.Loop.class)
        .filter(loop -> ranOnlyAtFirst(loop, evidence.run()))
        .flatMap(
            loop ->
                counterOf(loop, evidence).map(counter -> note(loop, counter, evidence)).stream());
  }

  /** Whether a loop's condition was true for a while, and then false each time it was reached. */
  private static boolean ranOnlyAtFirst(Stmt.Loop loop, RunRecord run) {
    Series condition = run.valuesOf(loop.condition());
    long starts = run.coverage().count(loop);
    long rounds = run.coverage().count(loop.body());
    return starts > 1
        && condition.changes() == 1
        && condition.last().kept().equals(false)
        && condition.count() == rounds + starts;
  }

  /** A variable that the loop tests and steps, and that was not set afresh for each start. */
  private static Optional<Variable> counterOf(Stmt.Loop loop, Evidence evidence) {
    long starts = evidence.run().coverage().count(loop);
    return evidence.run().stores().stream()
        .filter(step -> loop.span().contains(step.span) && step.isUpdate())
        .map(step -> step.variable)
        .filter(counter -> Evidence.tests(loop, counter))
        .filter(counter -> timesSetOutside(counter, loop, evidence) < starts)
        .findFirst();
  }

  private static long timesSetOutside(Variable counter, Stmt.Loop loop, Evidence evidence) {
    long inside =
        evidence
            .storesOf(counter)
            .filter(store -> loop.span().contains(store.span))
            .mapToLong(evidence::count)
            .sum();
    return evidence.run().valuesOf(counter).count() - inside;
  }

  private static Note note(Stmt.Loop loop, Variable counter, Evidence evidence) {
    return new Note(
        loop.condition().span(),
        "this loop is reached %s times but runs only the first time, because `%s` is then still `%s`; set `%2$s` back just before this loop"
            .formatted(
                Phrases.number(evidence.run().coverage().count(loop)),
                counter.name(),
                evidence.run().valuesOf(counter).last().briefText()));
  }
}
