package linework.compiler.check.lints;

import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.compiler.model.Token;

/**
 * A condition that assigns where it should compare, as {@code if (x = 5)} does. Storing a result
 * and testing it, as in {@code if (x = next())} or {@code while (n = n - 1)}, is meant.
 */
record AssignedCondition(LintContext context) implements Lint {
  @Override
  public void statement(Stmt stmt) {
    if (stmt instanceof Stmt.If choice) {
      search(choice.condition(), /* inLoop= */ false);
    } else if (stmt instanceof Stmt.Loop loop) {
      search(loop.condition(), /* inLoop= */ true);
    }
  }

  private void search(Expr condition, boolean inLoop) {
    Expr test = LintContext.bare(condition);
    if (test instanceof Expr.Assign assign) {
      if (looksCompared(assign.value(), assign.variable(), inLoop)) {
        context.excuse(assign.variable());
        report(context.model.tokenFrom(assign.span().start() + assign.variable().name().length()));
      }
    } else if (test instanceof Expr.Update put && put.op() == Op.MAP_PUT) {
      if (looksCompared(put.arguments().get(1), put.variable(), inLoop)) {
        report(context.model.tokenFrom(context.signAfter(put.arguments().get(0)).span().end()));
      }
    } else if (test instanceof Expr.Logic || test instanceof Expr.Not) {
      Walk.operands(test).forEach(part -> search(part, inLoop));
    } else if (test instanceof Expr.Arithmetic) {
      // Curve's "and" is `*`, and its "or" is `+`.
      Walk.operands(test).forEach(part -> search(part, /* inLoop= */ true));
    }
  }

  /**
   * Whether it is a literal, another variable, or arithmetic on those. A loop may well store the
   * result of arithmetic, and any test that of {@code a % b}.
   */
  private static boolean looksCompared(Expr stored, Variable target, boolean inLoop) {
    Expr value = LintContext.bare(stored);
    if (value instanceof Expr.Logic logic) {
      // `x = true && y` stores all of `true && y`.
      return LintContext.bare(logic.left()) instanceof Expr.Constant;
    } else if (value instanceof Expr.Arithmetic arithmetic) {
      return !inLoop
          && arithmetic.operator() != Expr.Arithmetic.Operator.REMAINDER
          && looksCompared(arithmetic.left(), target, inLoop)
          && looksCompared(arithmetic.right(), target, inLoop);
    } else if (value instanceof Expr.Negate negate) {
      return looksCompared(negate.operand(), target, inLoop);
    }
    return value instanceof Expr.Constant
        || (value instanceof Expr.Get get && !get.variable().equals(target));
  }

  private void report(Token sign) {
    Diagnostic warning =
        Diagnostic.of(
            Code.SURPRISING,
            sign.span(),
            "`" + sign.text() + "` assigns, so this condition compares nothing");
    Token next = context.model.tokenFrom(sign.span().end());
    // `[a<-1]` looks like a comparison with −1.
    boolean negative =
        sign.text().endsWith("-")
            && next.kind() == Token.Kind.NUMBER
            && next.span().start() == sign.span().end();
    String meant = negative ? sign.text().replace("-", " -") : "==";
    context.reportCause(
        warning
            .withHelp(
                "to compare%s, write `%s`"
                    .formatted(negative ? " with a negative number" : "", meant))
            .withFix("Write `" + meant + "`", new Edit(sign.span(), meant)));
  }
}
