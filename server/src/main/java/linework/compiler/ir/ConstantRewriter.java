package linework.compiler.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies a program, with other values in its constants. The library is left as it is. */
public final class ConstantRewriter implements Expr.Visitor<Expr>, Stmt.Visitor<Stmt> {
  private final Values values;

  /** Gives each constant's new value, which must be of its type. */
  public interface Values {
    Object of(Expr.Constant constant);
  }

  private ConstantRewriter(Values values) {
    this.values = values;
  }

  public static Program rewrite(Program program, Values values) {
    ConstantRewriter rewriter = new ConstantRewriter(values);
    return new Program(
        program.stage(),
        program.globals(),
        program.functions().stream().map(rewriter::copy).toList(),
        rewriter.visit(program.start()));
  }

  private Function copy(Function f) {
    return f.id().library()
        ? f
        : new Function(f.id(), f.parameters(), f.result(), visit(f.body()), f.span());
  }

  private Expr copy(Expr expr) {
    return expr.accept(this);
  }

  private List<Expr> copy(List<Expr> exprs) {
    return exprs.stream().map(this::copy).toList();
  }

  private @Nullable Expr copyIfAny(@Nullable Expr expr) {
    return expr == null ? null : copy(expr);
  }

  @Override
  public Stmt.Block visit(Stmt.Block s) {
    return new Stmt.Block(
        s.statements().stream().map(each -> each.accept(this)).toList(), s.span());
  }

  @Override
  public Stmt visit(Stmt.Declare s) {
    return new Stmt.Declare(s.variable(), copy(s.value()), s.span());
  }

  @Override
  public Stmt visit(Stmt.Evaluate s) {
    return new Stmt.Evaluate(copy(s.expr()), s.span());
  }

  @Override
  public Stmt visit(Stmt.If s) {
    Stmt otherwise = s.otherwise() == null ? null : s.otherwise().accept(this);
    return new Stmt.If(copy(s.condition()), s.then().accept(this), otherwise, s.span());
  }

  @Override
  public Stmt visit(Stmt.Loop s) {
    return new Stmt.Loop(copy(s.condition()), s.body().accept(this), copyIfAny(s.step()), s.span());
  }

  @Override
  public Stmt visit(Stmt.Repeat s) {
    return new Stmt.Repeat(copy(s.count()), s.body().accept(this), s.span());
  }

  @Override
  public Stmt visit(Stmt.Return s) {
    return new Stmt.Return(copyIfAny(s.value()), s.span());
  }

  @Override
  public Expr visit(Expr.Constant e) {
    return new Expr.Constant(values.of(e), e.type(), e.span());
  }

  @Override
  public Expr visit(Expr.Zero e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Get e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Assign e) {
    return new Expr.Assign(e.variable(), copy(e.value()), e.span());
  }

  @Override
  public Expr visit(Expr.Share e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Arithmetic e) {
    return new Expr.Arithmetic(e.operator(), copy(e.left()), copy(e.right()), e.type(), e.span());
  }

  @Override
  public Expr visit(Expr.Negate e) {
    return new Expr.Negate(copy(e.operand()), e.type(), e.span());
  }

  @Override
  public Expr visit(Expr.Compare e) {
    return new Expr.Compare(e.relation(), copy(e.left()), copy(e.right()), e.span());
  }

  @Override
  public Expr visit(Expr.Logic e) {
    return new Expr.Logic(e.connective(), copy(e.left()), copy(e.right()), e.span());
  }

  @Override
  public Expr visit(Expr.Not e) {
    return new Expr.Not(copy(e.operand()), e.span());
  }

  @Override
  public Expr visit(Expr.Convert e) {
    return new Expr.Convert(copy(e.operand()), e.type(), e.span());
  }

  @Override
  public Expr visit(Expr.Call e) {
    return new Expr.Call(e.function(), copy(e.arguments()), e.type(), e.span());
  }

  @Override
  public Expr visit(Expr.Primitive e) {
    return new Expr.Primitive(e.op(), copy(e.arguments()), e.type(), e.span());
  }

  @Override
  public Expr visit(Expr.Update e) {
    return new Expr.Update(e.op(), e.variable(), copy(e.arguments()), e.type(), e.span());
  }

  @Override
  public Expr visit(Expr.Then e) {
    return new Expr.Then(copy(e.effect()), copy(e.value()), e.span());
  }
}
