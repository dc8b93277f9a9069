package linework.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import linework.ir.Expr;
import linework.ir.Function;
import linework.ir.Op;
import linework.ir.Program;
import linework.ir.Stmt;
import linework.ir.Type;
import linework.ir.Variable;
import org.jspecify.annotations.Nullable;

/**
 * What code may do, through all the functions that it calls. Any two variables of one type may be
 * the same variable under two names, so changes are told apart only by their type.
 */
final class Effects {
  private final Program program;
  private final Map<Type, Set<Function.Id>> changers = new EnumMap<>(Type.class);
  private @Nullable Set<Function.Id> drawers;

  Effects(Program program) {
    this.program = program;
  }

  /** Whether a call may change a variable of the type that its caller can see. */
  boolean mayChange(Function.Id function, Type type) {
    return changers
        .computeIfAbsent(type, key -> functionsThat(expr -> changesOutside(expr, key)))
        .contains(function);
  }

  /** Whether evaluating an expression may change a variable of the type. */
  boolean mayChange(Expr root, Type type) {
    return Nodes.any(
        root,
        expr -> {
          Variable changed = changedBy(expr);
          return (changed != null && changed.type() == type)
              || (expr instanceof Expr.Call call && mayChange(call.function(), type));
        });
  }

  boolean mayDraw(Stmt stmt) {
    if (drawers == null) {
      drawers = functionsThat(Effects::draws);
    }
    Set<Function.Id> functions = drawers;
    return Nodes.any(
        stmt,
        expr ->
            draws(expr) || (expr instanceof Expr.Call call && functions.contains(call.function())));
  }

  /** Whether the expression itself, leaving aside its operands, makes strokes. */
  static boolean draws(Expr expr) {
    return expr instanceof Expr.Primitive primitive
        && switch (primitive.op()) {
          case MOVE_ON, FORWARD, LAYER_DRAW, LSYSTEM_DRAW, LSYSTEM_GROW -> true;
          default -> false;
        };
  }

  private static boolean changesOutside(Expr expr, Type type) {
    Variable changed = changedBy(expr);
    return changed != null
        && changed.type() == type
        && (changed.storage() == Variable.Storage.GLOBAL
            || changed.storage() == Variable.Storage.REFERENCE);
  }

  private static @Nullable Variable changedBy(Expr expr) {
    if (expr instanceof Expr.Assign assign) {
      return assign.variable();
    }
    return expr instanceof Expr.Update update && update.op() != Op.MAP_READ
        ? update.variable()
        : null;
  }

  /** The functions that hold such an expression, their callers, and theirs. */
  private Set<Function.Id> functionsThat(Predicate<Expr> test) {
    Map<Function.Id, List<Function.Id>> callers = new HashMap<>();
    Deque<Function.Id> pending = new ArrayDeque<>();
    for (Function function : program.functions()) {
      Nodes.forEach(
          function.body(),
          expr -> {
            if (expr instanceof Expr.Call call) {
              callers
                  .computeIfAbsent(call.function(), callee -> new ArrayList<>())
                  .add(function.id());
            } else if (test.test(expr)) {
              pending.add(function.id());
            }
          });
    }
    Set<Function.Id> found = new HashSet<>();
    while (!pending.isEmpty()) {
      Function.Id function = pending.pop();
      if (found.add(function)) {
        pending.addAll(callers.getOrDefault(function, List.of()));
      }
    }
    return found;
  }
}
