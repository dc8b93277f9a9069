package linework.compiler.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where the value of a variable or a call may come from, in whatever order the program runs. */
public final class ValueOrigins {
  private final Map<Function.Id, List<Variable>> parameters = new HashMap<>();
  private final Map<Variable, List<Expr>> stored = new HashMap<>();
  private final Map<Function.Id, List<Expr>> returned = new HashMap<>();

  /** Only the user's own code counts, and not the library's. */
  public ValueOrigins(Program program) {
    program.functions().forEach(function -> parameters.put(function.id(), function.parameters()));
    Walk.forEach(program, this::noteStores);
    noteStatements(program.start(), new ArrayList<>());
    for (Function function : program.ownFunctions()) {
      noteStatements(
          function.body(), returned.computeIfAbsent(function.id(), id -> new ArrayList<>()));
    }
  }

  /**
   * All that is assigned or passed to the variable, or that the function returns. For each of those
   * it is always the same list, and for any other expression it is empty.
   */
  public List<Expr> of(Expr expr) {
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
    } else if (expr instanceof Expr.Update update) {
      update.arguments().forEach(argument -> store(update.variable(), argument));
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

  private void noteStatements(Stmt stmt, List<Expr> results) {
    if (stmt instanceof Stmt.Return) {
      results.addAll(Walk.expressions(stmt));
    } else if (stmt instanceof Stmt.Declare local && !(local.value() instanceof Expr.Zero)) {
      store(local.variable(), local.value());
    }
    Walk.statements(stmt).forEach(inner -> noteStatements(inner, results));
  }
}
