package linework.lang.check.lints;

import java.util.List;
import linework.ir.Stmt;
import linework.ir.Walk;
import linework.lang.check.CheckContext;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Span;

/** Fades the rest of a block after a {@code return}, an exit or an endless loop. */
final class UnreachableCode {
  private UnreachableCode() {}

  static void report(CheckContext check, List<Stmt.Block> bodies) {
    bodies.forEach(body -> visit(check, body));
  }

  private static void visit(CheckContext check, Stmt stmt) {
    if (stmt instanceof Stmt.Block block) {
      reportRest(check, block.statements());
    }
    Walk.statements(stmt).forEach(inner -> visit(check, inner));
  }

  private static void reportRest(CheckContext check, List<Stmt> statements) {
    for (int i = 1; i < statements.size(); i++) {
      if (!check.dialect().flow().passes(statements.get(i - 1))) {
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
