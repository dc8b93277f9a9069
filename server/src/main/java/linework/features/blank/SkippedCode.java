package linework.features.blank;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import linework.backend.runtime.Ending;
import linework.base.source.Note;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import linework.run.replay.coverage.Coverage;
import linework.run.replay.coverage.Coverage.Entry;

/**
 * Finds what kept some statements from running. It goes outward from them, and from a function to
 * its calls, until it comes to code that did run.
 *
 * @param last the last statement that the run started
 */
record SkippedCode(Coverage coverage, Stmt last) {
  /** The reason, in words that follow a "because", why none of one or more statements ran. */
  Note why(List<Entry> skipped) {
    Deque<Entry> open = new ArrayDeque<>(skipped);
    Set<Function.Id> searched = new HashSet<>();
    Function outermost = null;
    while (!open.isEmpty()) {
      Entry entry = open.remove();
      if (entry.ran()) {
        return new Note(entry.stmt().span(), "this was decided or ended before it made its call");
      }
      while (entry.parent() != null && !entry.parent().ran()) {
        entry = entry.parent();
      }
      if (entry.parent() != null) {
        return inside(entry.parent().stmt());
      }
      Function function = Objects.requireNonNull(entry.function());
      if (searched.add(function.id())) {
        outermost = function;
        open.addAll(callsOf(function));
      }
    }
    Function uncalled = Objects.requireNonNull(outermost);
    return new Note(uncalled.span(), "the function `" + uncalled.id().name() + "` is never called");
  }

  /** Why a statement that ran did not run one of its parts. */
  private Note inside(Stmt outer) {
    boolean once = coverage.count(outer) == 1;
    if (outer instanceof Stmt.If choice) {
      boolean value = coverage.count(choice.then()) > 0;
      return new Note(
          choice.condition().span(), "this condition was " + (once ? "" : "always ") + value);
    } else if (outer instanceof Stmt.Loop loop) {
      return new Note(
          loop.condition().span(),
          "this loop had no turns: its condition was false from the start");
    } else if (outer instanceof Stmt.Repeat repeat) {
      return new Note(repeat.count().span(), "this loop had no turns: its count was 0 or less");
    }
    Stmt before =
        Walk.statements(outer).stream()
            .filter(sibling -> coverage.count(sibling) > 0)
            .reduce((earlier, later) -> later)
            .orElse(outer);
    return returnIn(before)
        .map(exit -> new Note(exit.span(), "this return came first"))
        .orElseGet(() -> stoppedIn(before));
  }

  private Note stoppedIn(Stmt stmt) {
    return coverage.ending() == Ending.CUT
        ? new Note(stmt.span(), "this had still not ended")
        : new Note(last.span(), "the program ended here first");
  }

  private Optional<Stmt> returnIn(Stmt stmt) {
    if (coverage.count(stmt) == 0) {
      return Optional.empty();
    }
    return stmt instanceof Stmt.Return
        ? Optional.of(stmt)
        : Walk.statements(stmt).stream().flatMap(inner -> returnIn(inner).stream()).findFirst();
  }

  private List<Entry> callsOf(Function function) {
    return coverage.entries().stream()
        .filter(
            entry ->
                Operations.of(entry.stmt())
                    .anyMatch(
                        expr ->
                            expr instanceof Expr.Call call
                                && call.function().equals(function.id())))
        .toList();
  }
}
