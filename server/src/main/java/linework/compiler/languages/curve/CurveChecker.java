package linework.compiler.languages.curve;

import java.util.List;
import java.util.stream.Stream;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.ProcedureChecker;
import linework.compiler.check.dialect.Flow;
import linework.compiler.check.errors.PlacementErrors;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/** Checks Curve's statements. Declarations open their block, and have no values. */
final class CurveChecker extends ProcedureChecker {
  private final StandardLibrary library;
  private final PlacementErrors placement = new PlacementErrors(check);

  CurveChecker(CheckContext check, StandardLibrary library) {
    super(new CurveExpressions(check, library.dialect()));
    this.library = library;
  }

  @Override
  protected List<Stmt> program(Node tree) {
    placement.refuseGlobalValues(tree);
    return super.program(tree);
  }

  @Override
  protected Stmt.Block contents(Node block) {
    placement.refuseValues(block);
    placement.refuseLate(block, block, "block");
    return super.contents(block);
  }

  @Override
  protected Stmt statement(Node node) {
    if (!node.is(NodeKind.BLOCK)) {
      placement.refuseLate(node, current().body, "block");
    }
    if (node.is(NodeKind.COUNTER)) {
      check.report(new ForCounter(check).error(node, current().body));
    }
    Stmt stmt = super.statement(node);
    return stmt instanceof Stmt.Loop loop && keepsWindowOpen(loop) ? end(node.span()) : stmt;
  }

  /** Programs for the original end in {@code while (1) {}}, so that its window stayed open. */
  private static boolean keepsWindowOpen(Stmt.Loop loop) {
    return Flow.isEndless(loop)
        && loop.step() == null
        && loop.body() instanceof Stmt.Block body
        && body.statements().isEmpty();
  }

  private static Stmt end(Span span) {
    return new Stmt.Evaluate(
        new Expr.Primitive(Op.EXIT, List.of(new Expr.Constant(0, Type.I32, span)), Type.VOID, span),
        span);
  }

  @Override
  protected void checkEnd(Procedure procedure, Stmt.Block body) {
    if (procedure.returns() == 0 && !procedure.isMain()) {
      check.report(returnErrors(procedure).missing("it has no `return`"));
    }
  }

  /** The library's own text is checked with an empty library. */
  @Override
  protected boolean isLibrary() {
    return library.functions().isEmpty();
  }

  @Override
  protected List<Function> linked(Model model) {
    return Stream.concat(functions.stream(), library.neededBy(model).stream()).toList();
  }
}
