package linework.backend.dump;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import linework.base.source.Digits;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Walk;
import linework.drawing.lsystem.LSystem;
import org.jspecify.annotations.Nullable;

/**
 * Writes the IR's expressions. Parentheses show all nesting, {@code @} marks an operation of the
 * runtime, and {@code &} a variable itself rather than its value.
 */
final class IrExpressions {
  private final ListingText lines;
  private final Map<String, LSystem> systems = new LinkedHashMap<>();

  IrExpressions(ListingText lines) {
    this.lines = lines;
  }

  /** The L-systems that were named so far. */
  Collection<LSystem> systems() {
    return systems.values();
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static String name(Function.Id function) {
    return function.library() ? "library." + function.name() : function.name();
  }

  ListingText write(Expr expr) {
    List<Expr> operands = Walk.operands(expr);
    String sign = infixSign(expr);
    if (sign != null) {
      operand(operands.get(0)).add(" " + sign + " ");
      return operand(operands.get(1));
    } else if (expr instanceof Expr.Negate || expr instanceof Expr.Not) {
      lines.add(expr instanceof Expr.Not ? "!" : "-");
      return operand(operands.get(0));
    } else if (expr instanceof Expr.Assign assign) {
      lines.add(assign.variable().name() + " = ");
      return write(assign.value());
    } else if (expr instanceof Expr.Get get) {
      return lines.add(get.variable().name());
    } else if (expr instanceof Expr.Share share) {
      return lines.add("&" + share.variable().name());
    } else if (expr instanceof Expr.Zero) {
      return lines.add("zero<" + word(expr.type()) + ">");
    }
    return expr instanceof Expr.Constant constant
        ? constant(constant)
        : call(callee(expr), operands);
  }

  private ListingText constant(Expr.Constant expr) {
    if (expr.value() instanceof LSystem system) {
      systems.put(system.name(), system);
      return lines.add(system.name());
    }
    String value =
        expr.value() instanceof Number number ? Digits.of(number) : expr.value().toString();
    return lines.add(
        switch (expr.type()) {
          case STRING -> '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
          case F32 -> value + "f";
          default -> value;
        });
  }

  private static @Nullable String infixSign(Expr expr) {
    if (expr instanceof Expr.Arithmetic arithmetic) {
      return arithmetic.operator().sign;
    } else if (expr instanceof Expr.Compare compare) {
      return compare.relation().sign;
    } else if (expr instanceof Expr.Logic logic) {
      return switch (logic.connective()) {
        case AND_THEN -> "&&";
        case OR_ELSE -> "||";
        case AND -> "&";
        case OR -> "|";
      };
    }
    return expr instanceof Expr.Then ? "then" : null;
  }

  /** A conversion is written as a call of its type. */
  private static String callee(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return name(call.function());
    } else if (expr instanceof Expr.Update update) {
      return update.variable().name() + ".@" + word(update.op());
    }
    return expr instanceof Expr.Primitive primitive
        ? "@" + word(primitive.op())
        : word(expr.type());
  }

  private ListingText operand(Expr expr) {
    boolean loose = expr instanceof Expr.Assign || infixSign(expr) != null;
    return loose ? call("", List.of(expr)) : write(expr);
  }

  private ListingText call(String name, List<Expr> arguments) {
    lines.add(name + "(");
    for (int i = 0; i < arguments.size(); i++) {
      lines.add(i == 0 ? "" : ", ");
      write(arguments.get(i));
    }
    return lines.add(")");
  }
}
