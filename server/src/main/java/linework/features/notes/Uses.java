package linework.features.notes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Expr.Arithmetic.Operator;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import org.jspecify.annotations.Nullable;

/** Finds out what the expressions that a value goes into do with it. */
final class Uses {
  /**
   * What is done with one value.
   *
   * @param product the first multiplication that takes it
   * @param factors the texts of the operands of all such multiplications
   */
  record Usage(
      Expr.@Nullable Arithmetic product,
      Set<String> factors,
      boolean becomesFloat,
      boolean isOnlyCompared) {}

  private final Evidence evidence;
  private final Map<Variable, Usage> ofVariables = new HashMap<>();
  private final IdentityHashMap<Expr, Expr> parents = new IdentityHashMap<>();
  private final Map<Variable, List<Expr>> reads = new HashMap<>();

  Uses(Evidence evidence) {
    this.evidence = evidence;
    Walk.forEach(
        evidence.program(),
        expr -> {
          Walk.operands(expr).forEach(operand -> parents.put(operand, expr));
          if (expr instanceof Expr.Get get) {
            reads.computeIfAbsent(get.variable(), unused -> new ArrayList<>()).add(get);
          }
        });
  }

  /** The usage of a value. If it is given to a variable, all uses of that variable count. */
  Usage of(Expr value) {
    Variable destination = evidence.run().destinationOf(value);
    return destination == null
        ? usage(List.of(value))
        : ofVariables.computeIfAbsent(
            destination, unused -> usage(reads.getOrDefault(destination, List.of())));
  }

  /** A conversion counts as a use, and so does what uses the conversion. */
  private Usage usage(List<Expr> carriers) {
    List<Expr> uses = new ArrayList<>();
    for (Expr carrier : carriers) {
      Expr use = parents.get(carrier);
      while (use != null) {
        uses.add(use);
        use = use instanceof Expr.Convert ? parents.get(use) : null;
      }
    }
    List<Expr.Arithmetic> products = new ArrayList<>();
    Set<String> factors = new HashSet<>();
    for (Expr use : uses) {
      if (use instanceof Expr.Arithmetic product && product.operator() == Operator.MULTIPLY) {
        products.add(product);
        Walk.operands(product).forEach(factor -> factors.add(evidence.text(factor)));
      }
    }
    return new Usage(
        products.isEmpty() ? null : products.get(0),
        factors,
        uses.stream().anyMatch(use -> use.type().isFloating()),
        uses.stream().allMatch(Expr.Compare.class::isInstance));
  }
}
