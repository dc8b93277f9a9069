package linework.compiler.check.lints;

import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;

/**
 * Looks for one slip of logic. {@link Slips} shows it each part of the user's code, after the parts
 * inside that one.
 */
interface Slip {
  default void statement(Stmt stmt) {}

  /** It is never shown a literal or a variable alone. */
  default void expression(Expr expr) {}
}
