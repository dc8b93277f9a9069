package linework.compiler.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies a program, with other values in its constants. The library is left as it is. */
public final class ConstantRewriter {
  private final Replacement replacement;

  /** Gives each constant's new value, which must be of its type. */
  public interface Values {
    Object of(Expr.Constant constant);
  }

  /** Gives the expression that takes each constant's place, which must be of its type. */
  public interface Replacement {
    Expr of(Expr.Constant constant);
  }

  private ConstantRewriter(Replacement replacement) {
    this.replacement = replacement;
  }

  public static Program rewrite(Program program, Values values) {
    return replace(program, old -> new Expr.Constant(values.of(old), old.type(), old.span()));
  }

  public static Program replace(Program program, Replacement replacement) {
    ConstantRewriter rewriter = new ConstantRewriter(replacement);
    return new Program(
        program.stage(),
        program.globals(),
        program.functions().stream().map(rewriter::copy).toList(),
        rewriter.copyBlock(program.start()));
  }

  private Function copy(Function f) {
    return f.id().library()
        ? f
        : new Function(f.id(), f.parameters(), f.result(), copyBlock(f.body()), f.span());
  }

  private Stmt copy(Stmt stmt) {
    if (stmt instanceof Stmt.Declare s) {
      return new Stmt.Declare(s.variable(), copy(s.value()), s.span());
    } else if (stmt instanceof Stmt.Evaluate s) {
      return new Stmt.Evaluate(copy(s.expr()), s.span());
    } else if (stmt instanceof Stmt.If s) {
      Stmt otherwise = s.otherwise() == null ? null : copy(s.otherwise());
      return new Stmt.If(copy(s.condition()), copy(s.then()), otherwise, s.span());
    } else if (stmt instanceof Stmt.Loop s) {
      return new Stmt.Loop(copy(s.condition()), copy(s.body()), copyIfAny(s.step()), s.span());
    } else if (stmt instanceof Stmt.Repeat s) {
      return new Stmt.Repeat(copy(s.count()), copy(s.body()), s.span());
    } else if (stmt instanceof Stmt.Return s) {
      return new Stmt.Return(copyIfAny(s.value()), s.span());
    }
    return copyBlock((Stmt.Block) stmt);
  }

  private Expr copy(Expr expr) {
    if (expr instanceof Expr.Constant e) {
      return replacement.of(e);
    } else if (expr instanceof Expr.Assign e) {
      return new Expr.Assign(e.variable(), copy(e.value()), e.span());
    } else if (expr instanceof Expr.Arithmetic e) {
      return new Expr.Arithmetic(e.operator(), copy(e.left()), copy(e.right()), e.type(), e.span());
    } else if (expr instanceof Expr.Negate e) {
      return new Expr.Negate(copy(e.operand()), e.type(), e.span());
    } else if (expr instanceof Expr.Compare e) {
      return new Expr.Compare(e.relation(), copy(e.left()), copy(e.right()), e.span());
    } else if (expr instanceof Expr.Logic e) {
      return new Expr.Logic(e.connective(), copy(e.left()), copy(e.right()), e.span());
    } else if (expr instanceof Expr.Not e) {
      return new Expr.Not(copy(e.operand()), e.span());
    } else if (expr instanceof Expr.Convert e) {
      return new Expr.Convert(copy(e.operand()), e.type(), e.span());
    } else if (expr instanceof Expr.Call e) {
      return new Expr.Call(e.function(), copy(e.arguments()), e.type(), e.span());
    } else if (expr instanceof Expr.Primitive e) {
      return new Expr.Primitive(e.op(), copy(e.arguments()), e.type(), e.span());
    } else if (expr instanceof Expr.Update e) {
      return new Expr.Update(e.op(), e.variable(), copy(e.arguments()), e.type(), e.span());
    } else if (expr instanceof Expr.Then e) {
      return new Expr.Then(copy(e.effect()), copy(e.value()), e.span());
    }
    // The rest have no operands.
    return expr;
  }

  private List<Expr> copy(List<Expr> exprs) {
    return exprs.stream().map(this::copy).toList();
  }

  private Stmt.Block copyBlock(Stmt.Block block) {
    return new Stmt.Block(block.statements().stream().map(this::copy).toList(), block.span());
  }

  private @Nullable Expr copyIfAny(@Nullable Expr expr) {
    return expr == null ? null : copy(expr);
  }
}
