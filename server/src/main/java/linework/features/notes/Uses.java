package linework.features.notes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.run.replay.values.RunRecord;

/** Finds the expressions that a value goes into. */
final class Uses {
  private final RunRecord run;
  private final IdentityHashMap<Expr, Expr> parents = new IdentityHashMap<>();
  private final Map<Variable, List<Expr>> reads = new HashMap<>();

  Uses(RunRecord run) {
    this.run = run;
    Walk.forEach(
        run.program(),
        expr -> {
          Walk.operands(expr).forEach(operand -> parents.put(operand, expr));
          if (expr instanceof Expr.Get get) {
            reads.computeIfAbsent(get.variable(), unused -> new ArrayList<>()).add(get);
          }
        });
  }

  /**
   * The expression that has it as an operand, or those that read the variable that it is given to.
   * A conversion counts, and so does what uses that.
   */
  List<Expr> of(Expr value) {
    Variable destination = run.destinationOf(value);
    List<Expr> carriers =
        destination == null ? List.of(value) : reads.getOrDefault(destination, List.of());
    List<Expr> uses = new ArrayList<>();
    for (Expr carrier : carriers) {
      Expr use = parents.get(carrier);
      while (use != null) {
        uses.add(use);
        use = use instanceof Expr.Convert ? parents.get(use) : null;
      }
    }
    return uses;
  }
}
