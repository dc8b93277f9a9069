package linework.cpp;

import static linework.cpp.Effects.NONE;
import static linework.cpp.Effects.SHARED;
import static linework.cpp.Effects.STACK;
import static linework.cpp.Effects.WORLD;
import static linework.cpp.Effects.reading;
import static linework.cpp.Effects.writing;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import linework.ir.Expr;
import linework.ir.Function;
import linework.ir.Op;
import linework.ir.Stmt;
import linework.ir.Variable;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Effects} of expressions and functions, once for each. */
final class EffectFinder implements Expr.Visitor<Effects>, Stmt.Visitor<Effects> {
  private static final Effects RECURSIVE = writing(WORLD | SHARED | STACK);

  private final Map<Function.Id, Function> functions = new HashMap<>();
  private final Map<Function.Id, Effects> ofFunctions = new HashMap<>();
  private final IdentityHashMap<Expr, Effects> ofExpressions = new IdentityHashMap<>();
  private final Map<Variable, Long> bits = new HashMap<>();

  EffectFinder(List<Function> all) {
    all.forEach(function -> functions.put(function.id(), function));
  }

  Function function(Function.Id id) {
    return Objects.requireNonNull(functions.get(id));
  }

  Effects of(Function.Id id) {
    // A function that is met again before its answer is known has called itself.
    Effects known = ofFunctions.putIfAbsent(id, RECURSIVE);
    if (known == null) {
      known = function(id).body().accept(this).outside();
      ofFunctions.put(id, known);
    }
    return known;
  }

  Effects of(@Nullable Expr expr) {
    if (expr == null) {
      return NONE;
    }
    Effects known = ofExpressions.get(expr);
    if (known == null) {
      known = expr.accept(this);
      ofExpressions.put(expr, known);
    }
    return known;
  }

  /** Whether a function is told where it was called, because an error in it belongs there. */
  boolean takesPlace(Function.Id id) {
    return of(id).changes(id.library() ? WORLD : STACK);
  }

  private Effects ofAll(List<Expr> exprs) {
    return exprs.stream().map(this::of).reduce(NONE, Effects::and);
  }

  private long bit(Variable variable) {
    return switch (variable.storage()) {
      case GLOBAL, REFERENCE -> SHARED;
      case LOCAL, PARAMETER -> {
        int locals = Long.SIZE - Effects.FIRST_LOCAL_BIT;
        long next = 1L << (Effects.FIRST_LOCAL_BIT + bits.size() % locals);
        yield bits.computeIfAbsent(variable, unused -> next);
      }
    };
  }

  private Effects ofOperation(Op op, Expr expr, List<Expr> arguments) {
    return ofAll(arguments).and(Recipe.of(op, expr.type()).observable() ? writing(WORLD) : NONE);
  }

  @Override
  public Effects visit(Expr.Constant expr) {
    return NONE;
  }

  @Override
  public Effects visit(Expr.Zero expr) {
    return NONE;
  }

  @Override
  public Effects visit(Expr.Get expr) {
    return reading(bit(expr.variable()));
  }

  @Override
  public Effects visit(Expr.Assign expr) {
    return of(expr.value()).and(writing(bit(expr.variable())));
  }

  @Override
  public Effects visit(Expr.Share expr) {
    return NONE;
  }

  @Override
  public Effects visit(Expr.Arithmetic expr) {
    return of(expr.left())
        .and(of(expr.right()))
        .and(expr.mayDivideByZero() ? writing(WORLD) : NONE);
  }

  @Override
  public Effects visit(Expr.Negate expr) {
    return of(expr.operand());
  }

  @Override
  public Effects visit(Expr.Compare expr) {
    return of(expr.left()).and(of(expr.right()));
  }

  @Override
  public Effects visit(Expr.Logic expr) {
    return of(expr.left()).and(of(expr.right()));
  }

  @Override
  public Effects visit(Expr.Not expr) {
    return of(expr.operand());
  }

  @Override
  public Effects visit(Expr.Convert expr) {
    return of(expr.operand());
  }

  @Override
  public Effects visit(Expr.Call expr) {
    Effects callee = of(expr.function());
    Effects all = ofAll(expr.arguments()).and(callee);
    for (Expr argument : expr.arguments()) {
      if (argument instanceof Expr.Share share) {
        long bit = bit(share.variable());
        all = all.and(callee.changes(SHARED) ? writing(bit) : reading(bit));
      }
    }
    return all;
  }

  @Override
  public Effects visit(Expr.Primitive expr) {
    return ofOperation(expr.op(), expr, expr.arguments());
  }

  @Override
  public Effects visit(Expr.Update expr) {
    long bit = bit(expr.variable());
    return ofOperation(expr.op(), expr, expr.arguments())
        .and(expr.op() == Op.MAP_READ ? reading(bit) : writing(bit));
  }

  @Override
  public Effects visit(Expr.Then expr) {
    return of(expr.effect()).and(of(expr.value()));
  }

  @Override
  public Effects visit(Stmt.Block stmt) {
    return stmt.statements().stream().map(each -> each.accept(this)).reduce(NONE, Effects::and);
  }

  @Override
  public Effects visit(Stmt.Declare stmt) {
    return of(stmt.value());
  }

  @Override
  public Effects visit(Stmt.Evaluate stmt) {
    return of(stmt.expr());
  }

  @Override
  public Effects visit(Stmt.If stmt) {
    Stmt otherwise = stmt.otherwise();
    return of(stmt.condition())
        .and(stmt.then().accept(this))
        .and(otherwise == null ? NONE : otherwise.accept(this));
  }

  @Override
  public Effects visit(Stmt.Loop stmt) {
    return of(stmt.condition()).and(stmt.body().accept(this)).and(of(stmt.step()));
  }

  @Override
  public Effects visit(Stmt.Repeat stmt) {
    return of(stmt.count()).and(stmt.body().accept(this));
  }

  @Override
  public Effects visit(Stmt.Return stmt) {
    return of(stmt.value());
  }
}
