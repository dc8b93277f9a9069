package linework.features.blank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;

/** Finds what a statement does itself, apart from the statements inside it. */
final class Operations {
  private Operations() {}

  /** All of its expressions, each after its operands. */
  static Stream<Expr> of(Stmt stmt) {
    List<Expr> all = new ArrayList<>();
    for (Expr root : Walk.expressions(stmt)) {
      Walk.forEach(root, all::add);
    }
    return all.stream();
  }

  static Stream<Expr.Primitive> of(Stmt stmt, Op op) {
    return of(stmt)
        .filter(Expr.Primitive.class::isInstance)
        .map(Expr.Primitive.class::cast)
        .filter(primitive -> primitive.op() == op);
  }

  static boolean uses(Stmt stmt, Op op) {
    return of(stmt, op).findAny().isPresent();
  }

  /** Whether its first argument is written out as that value. */
  static boolean isGiven(Expr.Primitive primitive, Object value) {
    return primitive.arguments().get(0) instanceof Expr.Constant given
        && given.value().equals(value);
  }
}
