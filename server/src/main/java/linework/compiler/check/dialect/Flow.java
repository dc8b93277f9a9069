package linework.compiler.check.dialect;

import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;

/**
 * The two ways to judge whether control can get past a statement. No language has a {@code break}.
 */
public enum Flow {
  /** A loop whose condition is a true literal never ends. */
  EXACT,
  /** Any loop may end, whatever its condition. */
  LOOPS_MAY_END;

  public boolean passes(Stmt stmt) {
    if (stmt instanceof Stmt.Block block) {
      for (Stmt inner : block.statements()) {
        if (!passes(inner)) {
          return false;
        }
      }
      return true;
    }
    if (stmt instanceof Stmt.If choice) {
      return choice.otherwise() == null || passes(choice.then()) || passes(choice.otherwise());
    }
    if (stmt instanceof Stmt.Loop loop) {
      return this == LOOPS_MAY_END || !isEndless(loop);
    }
    if (stmt instanceof Stmt.Evaluate evaluate) {
      return !(evaluate.expr() instanceof Expr.Primitive primitive && primitive.op() == Op.EXIT);
    }
    return !(stmt instanceof Stmt.Return);
  }

  public static boolean isEndless(Stmt.Loop loop) {
    return loop.condition() instanceof Expr.Constant constant && constant.value().equals(true);
  }
}
