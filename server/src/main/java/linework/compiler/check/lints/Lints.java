package linework.compiler.check.lints;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import linework.compiler.check.CheckContext;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;

/** Runs every lint, for every language, in one walk of the program. */
public final class Lints {
  private final List<Lint> lints = new ArrayList<>();

  private Lints(LintContext context) {
    // These need a program with no errors: a loop would seem endless if the line that counts had
    // been dropped as wrong. EndlessLoop is last, to pass over loops that another has explained.
    if (!context.check.hasErrors()) {
      Collections.addAll(
          lints,
          new MisleadingIndent(context),
          new HiddenCounter(context),
          new SecondVariable(context),
          new ResetInLoop(context),
          new ReturnInLoop(context),
          new UnusedResult(context),
          new AssignedCondition(context),
          new ChainedComparison(context),
          new TruncatedDivision(context),
          new PositionAsTruth(context),
          new PatternEscapes(context),
          new WrittenText(context),
          new EndlessLoop(context));
    }
    Collections.addAll(lints, new UnreachableCode(context), new UnusedNames(context.check));
  }

  /** Reports through the context. In a program with errors, wrong code has the type UNKNOWN. */
  public static void run(CheckContext check, Model model, Program program) {
    Lints all = new Lints(new LintContext(check, model, program));
    all.lints.forEach(Lint::beforeWalk);
    program.bodies().forEach(all::visit);
    all.lints.forEach(Lint::afterWalk);
  }

  private void visit(Stmt stmt) {
    for (Expr expr : Walk.expressions(stmt)) {
      Walk.forEach(expr, part -> lints.forEach(lint -> lint.expression(part)));
    }
    for (Stmt inner : Walk.statements(stmt)) {
      visit(inner);
    }
    lints.forEach(lint -> lint.statement(stmt));
  }
}
