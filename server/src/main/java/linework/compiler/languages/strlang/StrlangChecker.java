package linework.compiler.languages.strlang;

import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.compiler.check.CheckContext;
import linework.compiler.check.ProcedureChecker;
import linework.compiler.check.errors.PlacementErrors;
import linework.compiler.check.errors.TypeErrors;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * Checks strlang's statements. Parameters are passed by reference, and {@code main} gives the exit
 * status.
 */
final class StrlangChecker extends ProcedureChecker {
  private final PlacementErrors placement = new PlacementErrors(check);
  private final SignDocs signs = new SignDocs(check.model());

  StrlangChecker(CheckContext check) {
    super(new StrlangExpressions(check));
  }

  @Override
  protected List<Stmt> program(Node tree) {
    placement.refuseBelowFunctions(tree);
    placement.refuseGlobalValues(tree);
    tree.parts().forEach(signs::explain);
    return super.program(tree);
  }

  @Override
  protected String expressionHolder() {
    return "lineworkValue(^) -> ^ { %s; }";
  }

  @Override
  protected Stmt.Block contents(Node block) {
    placement.refuseValues(block);
    placement.refuseLate(block, block, "block");
    block.parts().forEach(signs::explain);
    return super.contents(block);
  }

  @Override
  protected Type type(Node node) {
    Type type = super.type(node);
    signs.explainType(node, type);
    return type;
  }

  @Override
  protected @Nullable Expr returned(Node node) {
    Procedure procedure = current();
    String name = "`" + procedure.binding.name() + "`";
    Type result = procedure.result();
    Node given = Ast.returned(node).orElse(null);
    if (given == null) {
      if (result != Type.VOID && result != Type.UNKNOWN) {
        check.report(
            Diagnostic.of(
                Code.TYPE_MISMATCH,
                node.span(),
                name
                    + " must return "
                    + check.dialect().describe(result)
                    + ", but this `->` has no value"));
      }
      return null;
    }
    if (result != Type.VOID) {
      return super.returned(node);
    }
    Expr value = expressions.expression(given);
    if (value.type() != Type.VOID && value.type() != Type.UNKNOWN) {
      check.report(
          TypeErrors.at(check, name + " gives no value", given, value.type())
              .withHelp(
                  "leave it with just `->;`, or put the value's type in place of its `-> ^`"));
    }
    return value;
  }

  @Override
  protected Variable.Storage parameterStorage() {
    return Variable.Storage.REFERENCE;
  }

  @Override
  protected List<Type> mainResults() {
    return List.of(Type.I32, Type.VOID);
  }

  @Override
  protected Expr run(Expr main) {
    return main.type() == Type.I32
        ? new Expr.Primitive(Op.EXIT, List.of(main), Type.VOID, main.span())
        : main;
  }
}
