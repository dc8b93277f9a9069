package linework.compiler.check.lints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.ir.Effects;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;

/** A local in a loop that has the name of the loop's counter, as in {@code int i = i + 1;}. */
final class HiddenCounter implements Lint {
  private record Counter(Variable variable, Stmt.Loop loop) {}

  private final LintContext context;

  /** The counters of the loops around the statement being searched. */
  private final Map<String, Counter> counters = new HashMap<>();

  HiddenCounter(LintContext context) {
    this.context = context;
  }

  @Override
  public void beforeWalk() {
    context.program.bodies().forEach(this::search);
  }

  private void search(Stmt stmt) {
    List<String> added = new ArrayList<>();
    if (stmt instanceof Stmt.Loop loop) {
      for (Variable variable : LintContext.variablesIn(loop.condition())) {
        if (counters.putIfAbsent(variable.name(), new Counter(variable, loop)) == null) {
          added.add(variable.name());
        }
      }
    } else if (stmt instanceof Stmt.Declare local) {
      Counter hidden = counters.get(local.variable().name());
      if (hidden != null && counts(hidden)) {
        report(local, hidden.variable);
      }
    }
    for (Stmt inner : Walk.statements(stmt)) {
      search(inner);
    }
    added.forEach(counters::remove);
  }

  /** In {@code while (i < n)}, {@code n} is only the limit, unless the loop changes neither. */
  private boolean counts(Counter counter) {
    Effects loop = context.effects().of(counter.loop);
    return loop.changesWhatIsReadBy(context.effects().reading(counter.variable))
        || !loop.changesWhatIsReadBy(context.effects().of(counter.loop.condition()));
  }

  private void report(Stmt.Declare local, Variable outer) {
    Variable inner = local.variable();
    String name = "`" + inner.name() + "`";
    Diagnostic warning =
        Diagnostic.of(
                Code.SURPRISING,
                inner.span(),
                "this declares a new %s, which hides the outer %s that the loop tests"
                    .formatted(name, name))
            .withRelated(outer.span(), "the loop's " + name + " is declared here");
    boolean hasValue = !(local.value() instanceof Expr.Zero);
    warning =
        warning.withHelp(
            "to use the loop's %s, %s; or else choose another name"
                .formatted(name, hasValue ? "leave out the type" : "remove this declaration"));
    if (inner.type() == outer.type() && LintContext.variablesIn(local.value()).contains(outer)) {
      warning =
          warning.withFix(
              "Assign to the loop's " + name,
              Edit.delete(new Span(local.span().start(), inner.span().start())));
    }
    context.excuse(inner);
    context.reportCause(warning);
  }
}
