package linework.features.notes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;

/** A variable that seems meant to grow from round to round, but is declared inside its loop. */
record DeclaredAnew() implements Question {
  @Override
  public Stream<Note> ask(Evidence evidence) {
    List<Note> notes = new ArrayList<>();
    evidence
        .loops()
        .forEach(loop -> inspect(Walk.contents(Walk.statements(loop).get(0)), evidence, notes));
    return notes.stream();
  }

  private static void inspect(List<Stmt> body, Evidence evidence, List<Note> notes) {
    Set<Variable> declaredAsZero = new HashSet<>();
    for (Stmt stmt : body) {
      if (stmt instanceof Stmt.Declare local && local.value() instanceof Expr.Zero) {
        declaredAsZero.add(local.variable());
      } else if (stmt instanceof Stmt.Declare local && steps(local.variable(), local.value())) {
        notes.add(note(local.variable(), "to change the first one, leave the type out"));
      } else if (stmt instanceof Stmt.Evaluate only
          && only.expr() instanceof Expr.Assign assign
          && declaredAsZero.contains(assign.variable())
          // With more stores than its declaration and this one, it is a sum for this round alone.
          && evidence.storesOf(assign.variable()).count() == 2
          && steps(assign.variable(), assign.value())) {
        notes.add(note(assign.variable(), "to keep its value, declare it above the loop"));
      }
    }
  }

  /** Whether the value is arithmetic on a variable of this one's name. */
  private static boolean steps(Variable variable, Expr value) {
    return value instanceof Expr.Arithmetic
        && Walk.any(
            value,
            part -> part instanceof Expr.Get get && get.variable().name().equals(variable.name()));
  }

  private static Note note(Variable variable, String advice) {
    return new Note(
        variable.span(),
        "this makes a new `"
            + variable.name()
            + "` in every round, so it never gets past its first step; "
            + advice);
  }
}
