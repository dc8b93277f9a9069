package linework.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Searches the IR, for the passes that care about only a few kinds of node. */
public final class Walk {
  private Walk() {}

  /** Visits the user's own code, and not the library's. */
  public static void forEach(Program program, Consumer<Expr> action) {
    program.bodies().forEach(body -> forEach(body, action));
  }

  /** The expressions of one kind in the user's own code. */
  public static <E extends Expr> List<E> all(Program program, Class<E> kind) {
    List<E> found = new ArrayList<>();
    forEach(
        program,
        expr -> {
          if (kind.isInstance(expr)) {
            found.add(kind.cast(expr));
          }
        });
    return found;
  }

  public static void forEach(Stmt stmt, Consumer<Expr> action) {
    for (Expr expr : expressions(stmt)) {
      forEach(expr, action);
    }
    for (Stmt inner : statements(stmt)) {
      forEach(inner, action);
    }
  }

  public static void forEach(Expr expr, Consumer<Expr> action) {
    // By index, since this runs for every node at every keystroke, and iterators add up.
    List<Expr> operands = operands(expr);
    for (int i = 0; i < operands.size(); i++) {
      forEach(operands.get(i), action);
    }
    action.accept(expr);
  }

  /** Whether any expression in the statement passes the test. */
  public static boolean any(Stmt stmt, Predicate<Expr> test) {
    for (Expr expr : expressions(stmt)) {
      if (any(expr, test)) {
        return true;
      }
    }
    for (Stmt inner : statements(stmt)) {
      if (any(inner, test)) {
        return true;
      }
    }
    return false;
  }

  public static boolean any(Expr expr, Predicate<Expr> test) {
    for (Expr operand : operands(expr)) {
      if (any(operand, test)) {
        return true;
      }
    }
    return test.test(expr);
  }

  /** A statement and all that are inside it, however deep, in the order of the text. */
  public static Stream<Stmt> flattened(Stmt stmt) {
    Stream.Builder<Stmt> all = Stream.builder();
    flatten(stmt, all);
    return all.build();
  }

  private static void flatten(Stmt stmt, Consumer<Stmt> found) {
    found.accept(stmt);
    statements(stmt).forEach(inner -> flatten(inner, found));
  }

  /** The statements directly inside one. */
  public static List<Stmt> statements(Stmt stmt) {
    if (stmt instanceof Stmt.Block block) {
      return block.statements();
    } else if (stmt instanceof Stmt.If choice) {
      return choice.otherwise() == null
          ? List.of(choice.then())
          : List.of(choice.then(), choice.otherwise());
    } else if (stmt instanceof Stmt.Loop loop) {
      return List.of(loop.body());
    }
    return stmt instanceof Stmt.Repeat repeat ? List.of(repeat.body()) : List.of();
  }

  /** The statements of a body, which may be one with no braces. */
  public static List<Stmt> contents(Stmt body) {
    return body instanceof Stmt.Block block ? block.statements() : List.of(body);
  }

  /** The expressions directly inside a statement. */
  public static List<Expr> expressions(Stmt stmt) {
    if (stmt instanceof Stmt.Evaluate evaluate) {
      return List.of(evaluate.expr());
    } else if (stmt instanceof Stmt.Declare declare) {
      return List.of(declare.value());
    } else if (stmt instanceof Stmt.If choice) {
      return List.of(choice.condition());
    } else if (stmt instanceof Stmt.Loop loop) {
      return loop.step() == null
          ? List.of(loop.condition())
          : List.of(loop.condition(), loop.step());
    } else if (stmt instanceof Stmt.Repeat repeat) {
      return List.of(repeat.count());
    }
    return stmt instanceof Stmt.Return exit && exit.value() != null
        ? List.of(exit.value())
        : List.of();
  }

  public static List<Expr> operands(Expr expr) {
    if (expr instanceof Expr.Primitive e) {
      return e.arguments();
    } else if (expr instanceof Expr.Call e) {
      return e.arguments();
    } else if (expr instanceof Expr.Update e) {
      return e.arguments();
    } else if (expr instanceof Expr.Arithmetic e) {
      return List.of(e.left(), e.right());
    } else if (expr instanceof Expr.Compare e) {
      return List.of(e.left(), e.right());
    } else if (expr instanceof Expr.Logic e) {
      return List.of(e.left(), e.right());
    } else if (expr instanceof Expr.Then e) {
      return List.of(e.effect(), e.value());
    } else if (expr instanceof Expr.Assign e) {
      return List.of(e.value());
    } else if (expr instanceof Expr.Negate e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.Not e) {
      return List.of(e.operand());
    }
    return expr instanceof Expr.Convert e ? List.of(e.operand()) : List.of();
  }
}
