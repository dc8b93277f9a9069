package linework.compiler.check.lints;

import java.util.List;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Expr.Compare.Relation;
import linework.compiler.ir.Variable;

/**
 * What one round of a loop does to its counter. Either figure is NaN where it is not plain to see.
 *
 * @param stride what it adds
 * @param outcome the value that it always leaves, because it sets the counter afresh
 */
record Counting(double stride, double outcome) {
  /** Follows assignments such as {@code i = 0} and {@code i = i + 1}. */
  static Counting of(Variable counter, List<Expr> steps) {
    double stride = 0;
    double outcome = Double.NaN;
    for (Expr step : steps) {
      if (!(step instanceof Expr.Assign assign) || !assign.variable().equals(counter)) {
        return new Counting(Double.NaN, Double.NaN);
      }
      double added = added(assign.value(), counter);
      stride += added;
      outcome = assign.value() instanceof Expr.Constant ? number(assign.value()) : outcome + added;
    }
    return new Counting(stride, outcome);
  }

  /** Whether {@code counter < limit}, or whichever relation it is, only gets truer. */
  boolean leadsAway(Relation relation) {
    return switch (relation) {
      case LESS, LESS_OR_EQUAL -> stride < 0;
      case GREATER, GREATER_OR_EQUAL -> stride > 0;
      case EQUAL, NOT_EQUAL -> false;
    };
  }

  /** Whether the relation is known to be as wanted between two numbers. NaN is an unknown one. */
  static boolean isKnown(double left, Relation relation, double right, boolean wanted) {
    boolean holds =
        switch (relation) {
          case EQUAL -> left == right;
          case NOT_EQUAL -> left != right;
          case LESS -> left < right;
          case LESS_OR_EQUAL -> left <= right;
          case GREATER -> left > right;
          case GREATER_OR_EQUAL -> left >= right;
        };
    return holds == wanted && !Double.isNaN(left - right);
  }

  /** The value of a literal number, or else NaN. */
  static double number(Expr expr) {
    return expr instanceof Expr.Constant constant && constant.value() instanceof Number number
        ? number.doubleValue()
        : Double.NaN;
  }

  private static double added(Expr value, Variable counter) {
    if (value instanceof Expr.Arithmetic step
        && step.left() instanceof Expr.Get get
        && get.variable().equals(counter)) {
      double amount = number(step.right());
      return switch (step.operator()) {
        case ADD -> amount;
        case SUBTRACT -> -amount;
        case MULTIPLY, DIVIDE -> amount == 1 ? 0 : Double.NaN;
        case REMAINDER -> Double.NaN;
      };
    }
    return value instanceof Expr.Get get && get.variable().equals(counter) ? 0 : Double.NaN;
  }
}
