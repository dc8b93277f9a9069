package linework.compiler.check.lints;

import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;

/**
 * Looks for one kind of code that is valid, and probably not meant. {@link Lints} runs them all.
 */
interface Lint {
  /** For a search of its own, before the walk that all lints share. */
  default void beforeWalk() {}

  /** The walk shows each part of the user's code after the parts inside it. */
  default void statement(Stmt stmt) {}

  default void expression(Expr expr) {}

  default void afterWalk() {}
}
