package linework.compiler.check.lints;

import java.util.function.Consumer;
import linework.compiler.check.CheckContext;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;

/**
 * Warns about slips of logic, in one walk of the program. It needs a program with no errors: a loop
 * would seem endless if the line that counts had been dropped as wrong.
 */
public final class Slips {
  private final Slip[] slips;
  private final Consumer<Expr> visitExpression = this::visit;

  private Slips(SlipContext context) {
    slips =
        new Slip[] {
          new UnusedResult(context),
          new AssignedCondition(context),
          new ChainedComparison(context),
          new TruncatedDivision(context),
          new PositionAsTruth(context),
          new PatternEscapes(context),
          new EndlessLoop(context)
        };
  }

  public static void report(CheckContext check, Model model, Program program) {
    SlipContext context = new SlipContext(check, model, program);
    // These two come first, because they tell `EndlessLoop` which loops they have explained.
    new MisleadingIndent(context).search(model.tree());
    program.bodies().forEach(new HiddenCounter(context)::search);
    Slips walk = new Slips(context);
    program.bodies().forEach(walk::visit);
  }

  private void visit(Stmt stmt) {
    Walk.expressions(stmt).forEach(visitExpression);
    for (Stmt inner : Walk.statements(stmt)) {
      visit(inner);
    }
    for (Slip slip : slips) {
      slip.statement(stmt);
    }
  }

  private void visit(Expr expr) {
    if (expr instanceof Expr.Get || expr instanceof Expr.Constant) {
      return;
    }
    Walk.operands(expr).forEach(visitExpression);
    for (Slip slip : slips) {
      slip.expression(expr);
    }
  }
}
