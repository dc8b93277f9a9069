package linework.features.notes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.run.replay.values.Store;
import org.jspecify.annotations.Nullable;

/**
 * A global that a function takes for its own, and that a call changes under it. The call is of the
 * same function, or of one that counts a loop of its own with the caller's counter.
 */
final class SharedGlobal implements Question {
  @Override
  public Stream<Note> ask(Evidence evidence) {
    Set<Function.Id> blamed = new HashSet<>();
    List<Note> notes = new ArrayList<>();
    for (Store own : evidence.run().stores()) {
      Store.Clash clash = own.firstClash();
      Function callee = clash == null ? null : functionOf(clash.inner(), evidence);
      if (clash == null || callee == null || blamed.contains(callee.id())) {
        continue;
      }
      if (clash.inner().equals(own) && !own.isUpdate()) {
        notes.add(recursion(own, clash, callee, evidence));
        blamed.add(callee.id());
      } else if (countsInBoth(own, clash, callee, evidence)) {
        notes.add(sharedCounter(own, clash, callee, evidence));
        blamed.add(callee.id());
      }
    }
    return notes.stream();
  }

  /** The innermost function around a store. */
  private static @Nullable Function functionOf(Store store, Evidence evidence) {
    return evidence.program().ownFunctions().stream()
        .filter(function -> function.span().contains(store.span))
        .min(Comparator.comparingInt(function -> function.span().length()))
        .orElse(null);
  }

  private static boolean countsInBoth(
      Store own, Store.Clash clash, Function callee, Evidence evidence) {
    List<Span> loops =
        evidence
            .statements(Stmt.Loop.class)
            .filter(loop -> Evidence.tests(loop, own.variable))
            .map(Stmt::span)
            .toList();
    return loops.stream().anyMatch(loop -> loop.contains(clash.read().span()))
        && loops.stream().anyMatch(loop -> loop.contains(clash.inner().span))
        && evidence
            .storesOf(own.variable)
            .anyMatch(start -> callee.span().contains(start.span) && !start.isUpdate());
  }

  private static Note recursion(Store own, Store.Clash clash, Function callee, Evidence evidence) {
    String advice =
        own.value instanceof Expr.Get get && get.variable().storage() != Variable.Storage.GLOBAL
            ? "write `" + get.variable().name() + "` here, which each call has for itself"
            : "pass it as an argument, which each call has for itself";
    return new Note(
        clash.read().span(),
        "all calls of `%s` share one `%s`: %s set it to `%s`, but an inner call has changed it to `%s` by now; %s"
            .formatted(
                callee.id().name(),
                own.variable.name(),
                evidence.line(own.span),
                clash.stored().briefText(),
                clash.found().briefText(),
                advice));
  }

  private static Note sharedCounter(
      Store own, Store.Clash clash, Function callee, Evidence evidence) {
    Span read = clash.read().span();
    return new Note(
        read,
        "the call of `%s` counts with the same `%s`, on %s, and has changed it from `%s` to `%s`; %s"
            .formatted(
                callee.id().name(),
                own.variable.name(),
                evidence.line(clash.inner().span),
                clash.stored().briefText(),
                clash.found().briefText(),
                callee.span().contains(read)
                    ? "each call needs a counter of its own, or write the calls out with no loop"
                    : "give one of the two counters another name"));
  }
}
