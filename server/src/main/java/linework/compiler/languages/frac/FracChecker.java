package linework.compiler.languages.frac;

import java.util.ArrayList;
import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.compiler.check.CheckContext;
import linework.compiler.check.ProcedureChecker;
import linework.compiler.check.errors.PlacementErrors;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import org.jspecify.annotations.Nullable;

/** Checks FRAC's functions, each of which sees every gram, and only the functions above it. */
final class FracChecker extends ProcedureChecker {
  private static final List<Type> VALUES = List.of(Type.I32, Type.F64, Type.BOOL, Type.STRING);

  private final FracErrors errors = new FracErrors(check);
  private final FracExpressions frac;

  FracChecker(CheckContext check) {
    this(new FracExpressions(check));
  }

  private FracChecker(FracExpressions expressions) {
    super(expressions);
    this.frac = expressions;
  }

  @Override
  protected List<Stmt> program(Node tree) {
    tree.parts().stream().filter(item -> item.is(NodeKind.GRAM)).forEach(frac::define);
    List<Node> nodes = tree.parts().stream().filter(item -> item.is(NodeKind.FUNCTION)).toList();
    for (Node item : tree.parts()) {
      if (item.is(NodeKind.DECLARATION)) {
        check.names().excuse(item.name().text());
        check.report(errors.global(item, nodes));
      }
    }
    List<Procedure> procedures = new ArrayList<>();
    for (Node node : nodes) {
      Procedure procedure = declareFunction(node, node.span().start());
      procedure.binding.inferred();
      procedures.add(procedure);
      if (!procedure.isMain()) {
        defineFunction(procedure);
      }
    }
    // Check `main` last. If it stands too high, its calls of the functions below it then add
    // no errors to that one.
    frac.inMain = true;
    procedures.stream().filter(Procedure::isMain).forEach(this::defineFunction);
    procedures.stream()
        .filter(Procedure::isMain)
        .findFirst()
        .ifPresent(main -> refuseFunctionsBelow(main, procedures));
    return start(procedures);
  }

  private void refuseFunctionsBelow(Procedure main, List<Procedure> procedures) {
    procedures.stream()
        .skip(procedures.indexOf(main))
        .filter(other -> !other.isMain())
        .findFirst()
        .ifPresent(next -> check.report(errors.mainNotLast(main.binding, next.binding.used())));
  }

  @Override
  protected List<Type> mainResults() {
    return List.of(Type.VOID);
  }

  @Override
  protected Stmt statement(Node node) {
    if (!node.is(NodeKind.BLOCK)) {
      refuseMisplaced(node);
    }
    return super.statement(node);
  }

  @Override
  protected Stmt.Block contents(Node block) {
    refuseMisplaced(block);
    List<Node> returns = block.parts().stream().filter(part -> part.is(NodeKind.RETURN)).toList();
    for (Node later :
        current().isMain() || returns.isEmpty()
            ? List.<Node>of()
            : returns.subList(1, returns.size())) {
      check.report(
          Diagnostic.of(Code.MISPLACED, later.span(), "a block can have only one `return`")
              .withRelated(returns.get(0).span(), "the function has already returned here"));
    }
    return super.contents(block);
  }

  private void refuseMisplaced(Node node) {
    new PlacementErrors(check).refuseLate(node, current().body, "function");
  }

  /** The first {@code return} fixes the function's type. */
  @Override
  protected @Nullable Expr returned(Node node) {
    Procedure procedure = current();
    Node result = Ast.returned(node).orElseThrow();
    if (procedure.isMain()) {
      check.report(errors.returnInMain(node, procedure.body));
      return expressions.expression(result);
    }
    if (procedure.returns() > 0) {
      return expressions.expect(
          result,
          procedure.result(),
          () -> "like its first `return`, what `" + procedure.binding.name() + "` returns");
    }
    Expr value = expressions.expect(result, VALUES, () -> "what a function returns");
    procedure.gives(value.type());
    return value;
  }

  @Override
  protected void checkEnd(Procedure procedure, Stmt.Block body) {
    if (VALUES.contains(procedure.result()) && check.dialect().flow().passes(body)) {
      check.report(returnErrors(procedure).implicit());
    }
  }
}
