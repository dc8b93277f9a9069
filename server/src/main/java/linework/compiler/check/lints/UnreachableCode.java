package linework.compiler.check.lints;

import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;

/** Fades the rest of a block after a {@code return}, an exit or an endless loop. */
record UnreachableCode(LintContext context) implements Lint {
  @Override
  public void statement(Stmt stmt) {
    CheckContext check = context.check;
    List<Stmt> statements = Walk.contents(stmt);
    for (int i = 1; i < statements.size(); i++) {
      if (!check.dialect().flow().passes(statements.get(i - 1))) {
        if (statements.get(i - 1) instanceof Stmt.Return exit && context.hasCauseAt(exit.span())) {
          return;
        }
        Span rest = statements.get(i).span().to(statements.get(statements.size() - 1).span());
        check.report(
            Diagnostic.of(Code.UNREACHABLE, rest, "this code can never run")
                .withHelp("the program never gets past the statement before it")
                .withFix("Remove the code that never runs", check.edits().remove(rest)));
        return;
      }
    }
  }
}
