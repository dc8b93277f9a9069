package linework.compiler.check.lints;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Effects;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.compiler.model.LineEdits;
import linework.compiler.model.Node;

/** A variable that a loop sets back in every round, so that its one change there is lost. */
record ResetInLoop(LintContext context) implements Lint {
  /** How many variables of one loop are followed, since each takes a walk of its body. */
  private static final int MOST_VARIABLES = 50;

  /** A store to a variable, in the statement of the loop's body that has this index. */
  private record Store(int index, Variable variable, Expr value, Span span) {}

  @Override
  public void statement(Stmt stmt) {
    if (!(stmt instanceof Stmt.Loop) && !(stmt instanceof Stmt.Repeat)) {
      return;
    }
    List<Stmt> body = Walk.contents(Walk.statements(stmt).get(0));
    for (List<Store> stores :
        storesByVariable(body).values().stream()
            .filter(each -> each.size() > 1)
            .limit(MOST_VARIABLES)
            .toList()) {
      // Where a declaration cannot give a value, an assignment follows it.
      boolean declaredBare = stores.size() == 3 && stores.get(0).value instanceof Expr.Zero;
      if (stores.size() == 2 || declaredBare) {
        Store reset = stores.get(stores.size() - 2);
        Store change = stores.get(stores.size() - 1);
        if (reads(change.value, change.variable)
            && setsBack(stmt, body, reset)
            && (isLost(body, change) || isFirstStep(body, reset, change))) {
          report(stmt, body, stores);
        }
      }
    }
  }

  private static Map<Variable, List<Store>> storesByVariable(List<Stmt> body) {
    List<Store> stores = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      int index = i;
      if (body.get(i) instanceof Stmt.Declare local) {
        stores.add(new Store(i, local.variable(), local.value(), local.span()));
      }
      Walk.forEach(
          body.get(i),
          expr -> {
            if (expr instanceof Expr.Assign assign) {
              stores.add(new Store(index, assign.variable(), assign.value(), assign.span()));
            }
          });
    }
    return stores.stream()
        .collect(Collectors.groupingBy(Store::variable, LinkedHashMap::new, Collectors.toList()));
  }

  /** Whether every round stores the same value, before anything has read the last round's. */
  private boolean setsBack(Stmt loop, List<Stmt> body, Store reset) {
    Effects value = context.effects().of(reset.value);
    return isWholeStatement(body, reset)
        && !value.isObservable()
        && !context.effects().of(loop).changesWhatIsReadBy(value)
        && LintContext.variablesIn(reset.value).stream()
            .noneMatch(
                used ->
                    used.storage() == Variable.Storage.LOCAL && loop.span().contains(used.span()))
        && Walk.expressions(loop).stream().noneMatch(head -> reads(head, reset.variable))
        && !isRead(body.subList(0, reset.index), reset);
  }

  /** Whether nothing in the rest of the round sees the change. */
  private boolean isLost(List<Stmt> body, Store change) {
    return !isRead(body.subList(change.index, body.size()), change);
  }

  /** Whether it counts or adds up, and is given its starting number again before each step. */
  private boolean isFirstStep(List<Stmt> body, Store reset, Store change) {
    double start = Counting.number(reset.value);
    return isWholeStatement(body, change)
        && change.value instanceof Expr.Arithmetic step
        && step.left() instanceof Expr.Get
        && (start == 0 || (!Double.isNaN(start) && step.right() instanceof Expr.Constant))
        && !isRead(body.subList(reset.index, change.index), reset)
        && !Walk.any(new Stmt.Block(body, reset.span), expr -> mayChange(expr, change.variable));
  }

  /** Whether a call may change the variable. */
  private boolean mayChange(Expr expr, Variable variable) {
    return expr instanceof Expr.Call
        && context.effects().of(expr).changesWhatIsReadBy(context.effects().reading(variable));
  }

  private static boolean isWholeStatement(List<Stmt> body, Store store) {
    Stmt stmt = body.get(store.index);
    return stmt instanceof Stmt.Declare
        ? stmt.span().equals(store.span)
        : stmt instanceof Stmt.Evaluate only && only.expr().span().equals(store.span);
  }

  /** Whether the statements may read the store's variable, other than in the store itself. */
  private boolean isRead(List<Stmt> statements, Store store) {
    for (Stmt stmt : statements) {
      for (Expr expr : Walk.expressions(stmt)) {
        if (!expr.span().equals(store.span) && reads(expr, store.variable)) {
          return true;
        }
      }
      if (isRead(Walk.statements(stmt), store)) {
        return true;
      }
    }
    return false;
  }

  private boolean reads(Expr expr, Variable variable) {
    return LintContext.variablesIn(expr).contains(variable)
        || Walk.any(expr, part -> part instanceof Expr.Call && mayRead(part, variable));
  }

  private boolean mayRead(Expr call, Variable variable) {
    return (context.effects().of(call).reads() & context.effects().reading(variable).reads()) != 0;
  }

  private void report(Stmt loop, List<Stmt> body, List<Store> stores) {
    Store reset = stores.get(stores.size() - 2);
    Store change = stores.get(stores.size() - 1);
    List<Stmt> moved =
        stores.subList(0, stores.size() - 1).stream().map(store -> body.get(store.index)).toList();
    String name = "`" + reset.variable.name() + "`";
    String fault =
        body.get(reset.index) instanceof Stmt.Declare ? "declares %s anew" : "sets %s back";
    Diagnostic warning =
        Diagnostic.of(
                Code.RESET_IN_LOOP,
                reset.span,
                "this %s in every round, so what line %s does to it is lost"
                    .formatted(
                        fault.formatted(name),
                        context.check.source().lineNumber(change.span.start())))
            .withHelp("to keep " + name + " from one round to the next, move this above the loop")
            .withRelated(change.span, "the next round never sees this change");
    // An outer variable that this one hides is unused only for that reason.
    context.check.names().declared().stream()
        .filter(
            other ->
                other.name().equals(reset.variable.name())
                    && other.isVisibleAt(loop.span().start()))
        .forEach(Binding::used);
    List<Edit> edits = moveAbove(loop, moved);
    context.check.report(
        edits.isEmpty() ? warning : warning.withFix("Move it above the loop", edits));
  }

  /** A declaration with no value goes to the top of its block, where every language allows it. */
  private List<Edit> moveAbove(Stmt loop, List<Stmt> moved) {
    Node block = context.blockHolding(loop).orElse(null);
    if (block == null) {
      return List.of();
    }
    LineEdits lines = context.check.edits();
    int start = loop.span().start();
    List<Edit> edits = new ArrayList<>();
    for (Stmt stmt : moved) {
      String text = context.text(stmt.span());
      boolean isBare = stmt instanceof Stmt.Declare local && local.value() instanceof Expr.Zero;
      edits.add(
          isBare
              ? lines.afterDeclarations(block, start, List.of(text))
              : lines.before(start, text));
      edits.add(lines.remove(stmt.span()));
    }
    return edits;
  }
}
