package linework.compiler.check.lints;

import java.util.IdentityHashMap;
import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Walk;

/**
 * The position of a match used as a condition, as in {@code [s % "a"]}. It is −1, and so true,
 * where nothing matches.
 */
final class PositionAsTruth implements Lint {
  private final LintContext context;

  /** For the values of a variable or a function, whether they are all positions. */
  private final IdentityHashMap<List<Expr>, Boolean> known = new IdentityHashMap<>();

  PositionAsTruth(LintContext context) {
    this.context = context;
  }

  @Override
  public void statement(Stmt stmt) {
    Walk.expressions(stmt).forEach(this::inspect);
  }

  @Override
  public void expression(Expr expr) {
    if (expr instanceof Expr.Logic) {
      Walk.operands(expr).forEach(this::inspect);
    } else if (expr instanceof Expr.Not not && isTested(not.operand())) {
      Span position = not.operand().span();
      report(not.operand(), new Edit(not.span(), "(" + context.text(position) + " < 0)"));
    }
  }

  private void inspect(Expr test) {
    if (isTested(test)) {
      report(test, Edit.insert(test.span().end(), " >= 0"));
    }
  }

  private boolean isTested(Expr test) {
    if (!(test instanceof Expr.Convert truth) || truth.type() != Type.BOOL) {
      return false;
    }
    Expr value = truth.operand();
    return LintContext.is(value, Op.REGEX_POSITION)
        || known.computeIfAbsent(
            context.origins().of(value),
            all ->
                !all.isEmpty()
                    && all.stream().allMatch(each -> LintContext.is(each, Op.REGEX_POSITION)));
  }

  private void report(Expr test, Edit edit) {
    context.check.report(
        Diagnostic.of(
                Code.SURPRISING,
                test.span(),
                context.check.quote(test.span())
                    + " is a position: -1 for no match counts as true, and 0 for a match at the start as false")
            .withHelp("write `>= 0` to test for a match, and `< 0` for none")
            .withFix("Compare the position with 0", edit));
  }
}
