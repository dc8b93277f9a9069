package linework.backend.dump;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import linework.base.source.Digits;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.drawing.lsystem.LSystem;

/**
 * Writes the IR's expressions. Parentheses show all nesting, {@code @} marks an operation of the
 * runtime, and {@code &} a variable itself rather than its value.
 */
final class IrExpressions implements Expr.Visitor<ListingText> {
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

  @Override
  public ListingText visit(Expr.Constant expr) {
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

  @Override
  public ListingText visit(Expr.Zero expr) {
    return lines.add("zero<" + word(expr.type()) + ">");
  }

  @Override
  public ListingText visit(Expr.Get expr) {
    return lines.add(expr.variable().name());
  }

  @Override
  public ListingText visit(Expr.Assign expr) {
    lines.add(expr.variable().name() + " = ");
    return expr.value().accept(this);
  }

  @Override
  public ListingText visit(Expr.Share expr) {
    return lines.add("&" + expr.variable().name());
  }

  @Override
  public ListingText visit(Expr.Arithmetic expr) {
    return infix(expr.left(), expr.operator().sign, expr.right());
  }

  @Override
  public ListingText visit(Expr.Negate expr) {
    lines.add("-");
    return operand(expr.operand());
  }

  @Override
  public ListingText visit(Expr.Compare expr) {
    return infix(expr.left(), expr.relation().sign, expr.right());
  }

  @Override
  public ListingText visit(Expr.Logic expr) {
    String sign =
        switch (expr.connective()) {
          case AND_THEN -> "&&";
          case OR_ELSE -> "||";
          case AND -> "&";
          case OR -> "|";
        };
    return infix(expr.left(), sign, expr.right());
  }

  @Override
  public ListingText visit(Expr.Not expr) {
    lines.add("!");
    return operand(expr.operand());
  }

  @Override
  public ListingText visit(Expr.Convert expr) {
    return call(word(expr.type()), List.of(expr.operand()));
  }

  @Override
  public ListingText visit(Expr.Call expr) {
    return call(name(expr.function()), expr.arguments());
  }

  @Override
  public ListingText visit(Expr.Primitive expr) {
    return call("@" + word(expr.op()), expr.arguments());
  }

  @Override
  public ListingText visit(Expr.Update expr) {
    return call(expr.variable().name() + ".@" + word(expr.op()), expr.arguments());
  }

  @Override
  public ListingText visit(Expr.Then expr) {
    return infix(expr.effect(), "then", expr.value());
  }

  private ListingText infix(Expr left, String sign, Expr right) {
    operand(left).add(" " + sign + " ");
    return operand(right);
  }

  private ListingText operand(Expr expr) {
    boolean loose =
        expr instanceof Expr.Assign
            || expr instanceof Expr.Arithmetic
            || expr instanceof Expr.Compare
            || expr instanceof Expr.Logic
            || expr instanceof Expr.Then;
    return loose ? call("", List.of(expr)) : expr.accept(this);
  }

  private ListingText call(String name, List<Expr> arguments) {
    lines.add(name + "(");
    for (int i = 0; i < arguments.size(); i++) {
      lines.add(i == 0 ? "" : ", ");
      arguments.get(i).accept(this);
    }
    return lines.add(")");
  }
}
