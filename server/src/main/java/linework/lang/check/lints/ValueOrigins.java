package linework.lang.check.lints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import linework.ir.Expr;
import linework.ir.Function;
import linework.ir.Program;
import linework.ir.Stmt;
import linework.ir.Variable;
import linework.ir.Walk;

/** Where the value of a variable or a call may come from, in whatever order the program runs. */
final class ValueOrigins {
  private final Map<Function.Id, List<Variable>> parameters = new HashMap<>();
  private final Map<Variable, List<Expr>> stored = new HashMap<>();
  private final Map<Function.Id, List<Expr>> returned = new HashMap<>();

  ValueOrigins(Program program) {
    program.functions().forEach(function -> parameters.put(function.id(), function.parameters()));
    Walk.forEach(program.start(), this::noteStores);
    for (Function function : program.functions()) {
      Walk.forEach(function.body(), this::noteStores);
      List<Expr> results = new ArrayList<>();
      collectResults(function.body(), results);
      returned.put(function.id(), results);
    }
  }

  /**
   * All that is assigned or passed to the variable, or that the function returns. For each of those
   * it is always the same list, and for any other expression it is empty.
   */
  List<Expr> of(Expr expr) {
    if (expr instanceof Expr.Get get) {
      return stored.getOrDefault(get.variable(), List.of());
    } else if (expr instanceof Expr.Share share) {
      return stored.getOrDefault(share.variable(), List.of());
    }
    return expr instanceof Expr.Call call
        ? returned.getOrDefault(call.function(), List.of())
        : List.of();
  }

  private void noteStores(Expr expr) {
    if (expr instanceof Expr.Assign assign) {
      store(assign.variable(), assign.value());
    } else if (expr instanceof Expr.Call call) {
      List<Variable> wanted = Objects.requireNonNull(parameters.get(call.function()));
      for (int i = 0; i < wanted.size(); i++) {
        store(wanted.get(i), call.arguments().get(i));
      }
    }
  }

  private void store(Variable variable, Expr value) {
    stored.computeIfAbsent(variable, unused -> new ArrayList<>()).add(value);
  }

  private static void collectResults(Stmt stmt, List<Expr> results) {
    if (stmt instanceof Stmt.Return) {
      results.addAll(Walk.expressions(stmt));
    }
    Walk.statements(stmt).forEach(inner -> collectResults(inner, results));
  }
}
