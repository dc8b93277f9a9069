package linework.compiler.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import linework.base.collections.Sorted;
import linework.base.source.Span;
import linework.compiler.ir.Effect;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import org.jspecify.annotations.Nullable;

/** Reads the impact of source code off its IR, which it indexes at the first question. */
public final class Impacts {
  private final List<Stmt> code;
  private @Nullable List<Expr> byStart;

  public Impacts(List<Stmt> code) {
    this.code = code;
  }

  /** The impact of the expressions in a span. */
  public Impact of(Span span) {
    List<Expr> all = byStart();
    int from = Sorted.firstWhere(all, expr -> expr.span().start() >= span.start());
    int to = Sorted.firstWhere(all, expr -> expr.span().start() >= span.end());
    return all.subList(from, to).stream()
        .filter(expr -> span.contains(expr.span()))
        .map(Impacts::apartFromOperands)
        .max(Comparator.naturalOrder())
        .orElse(Impact.WRITES_VARIABLES);
  }

  /** Walks without recursion, because a long sum is too deep for the caller's stack. */
  private synchronized List<Expr> byStart() {
    if (byStart == null) {
      List<Stmt> statements = new ArrayList<>(code);
      List<Expr> all = new ArrayList<>();
      for (int i = 0; i < statements.size(); i++) {
        statements.addAll(Walk.statements(statements.get(i)));
        all.addAll(Walk.expressions(statements.get(i)));
      }
      for (int i = 0; i < all.size(); i++) {
        all.addAll(Walk.operands(all.get(i)));
      }
      all.sort(Comparator.comparingInt(expr -> expr.span().start()));
      byStart = all;
    }
    return byStart;
  }

  private static Impact apartFromOperands(Expr expr) {
    if (expr instanceof Expr.Get) {
      return Impact.READS_VARIABLES;
    } else if (expr instanceof Expr.Update update) {
      return update.op() == Op.MAP_READ ? Impact.READS_VARIABLES : Impact.WRITES_VARIABLES;
    } else if (expr instanceof Expr.Call call) {
      return call.function().library() ? Impact.ACTS : Impact.WRITES_VARIABLES;
    } else if (expr instanceof Expr.Primitive primitive) {
      return primitive.op().effect() == Effect.NONE || searchesSafely(primitive)
          ? Impact.NONE
          : Impact.ACTS;
    } else if (expr instanceof Expr.Arithmetic arithmetic) {
      return arithmetic.mayDivideByZero() ? Impact.ACTS : Impact.NONE;
    }
    // The checker puts a Zero in place of wrong code.
    return expr instanceof Expr.Assign || expr instanceof Expr.Zero
        ? Impact.WRITES_VARIABLES
        : Impact.NONE;
  }

  /** A pattern that is written out has been checked. */
  private static boolean searchesSafely(Expr.Primitive search) {
    return search.op().takesPattern() && search.arguments().get(1) instanceof Expr.Constant;
  }
}
