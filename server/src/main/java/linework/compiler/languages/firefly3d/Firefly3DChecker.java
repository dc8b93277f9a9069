package linework.compiler.languages.firefly3d;

import linework.compiler.check.CheckContext;
import linework.compiler.check.ProcedureChecker;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/** Checks Firefly3D's statements. Every function returns a value, on every way through it. */
final class Firefly3DChecker extends ProcedureChecker {
  Firefly3DChecker(CheckContext check) {
    super(new Firefly3DExpressions(check));
  }

  @Override
  protected Stmt statement(Node node) {
    if (!node.is(NodeKind.REPEAT)) {
      return super.statement(node);
    }
    Ast.Loop loop = Ast.loop(node);
    Expr count = expressions.expect(loop.head(), Type.I32, () -> "the count after `repeat`");
    return new Stmt.Repeat(count, controlled(loop.body()), node.span());
  }

  @Override
  protected void checkEnd(Procedure procedure, Stmt.Block body) {
    if (check.dialect().flow().passes(body)) {
      check.report(returnErrors(procedure).missing("it can reach its end without a `return`"));
    }
  }
}
