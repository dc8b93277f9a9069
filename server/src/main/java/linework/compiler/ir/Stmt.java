package linework.compiler.ir;

import java.util.List;
import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Stmt {
  Span span();

  default <R> R accept(Visitor<R> visitor) {
    if (this instanceof Block stmt) {
      return visitor.visit(stmt);
    } else if (this instanceof Declare stmt) {
      return visitor.visit(stmt);
    } else if (this instanceof Evaluate stmt) {
      return visitor.visit(stmt);
    } else if (this instanceof If stmt) {
      return visitor.visit(stmt);
    } else if (this instanceof Loop stmt) {
      return visitor.visit(stmt);
    } else if (this instanceof Repeat stmt) {
      return visitor.visit(stmt);
    }
    return visitor.visit((Return) this);
  }

  /** One method for each kind of statement. */
  interface Visitor<R> {
    R visit(Block stmt);

    R visit(Declare stmt);

    R visit(Evaluate stmt);

    R visit(If stmt);

    R visit(Loop stmt);

    R visit(Repeat stmt);

    R visit(Return stmt);
  }

  /** Statements in order. The locals declared directly in it live to its end. */
  record Block(List<Stmt> statements, Span span) implements Stmt {}

  /**
   * Starts a local afresh. The value cannot read that local, but may read an outer one of its name.
   */
  record Declare(Variable variable, Expr value, Span span) implements Stmt {}

  /** Evaluates an expression, and drops any value. */
  record Evaluate(Expr expr, Span span) implements Stmt {}

  /** Chooses by a BOOL. */
  record If(Expr condition, Stmt then, @Nullable Stmt otherwise, Span span) implements Stmt {}

  /** Runs the body and then the step, while the BOOL condition holds. */
  record Loop(Expr condition, Stmt body, @Nullable Expr step, Span span) implements Stmt {}

  /** Evaluates an I32 once, and runs the body that many times, if any. */
  record Repeat(Expr count, Stmt body, Span span) implements Stmt {}

  /** Leaves the function. In a VOID function the value is absent, or itself VOID. */
  record Return(@Nullable Expr value, Span span) implements Stmt {}
}
