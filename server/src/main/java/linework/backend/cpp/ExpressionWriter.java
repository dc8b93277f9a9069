package linework.backend.cpp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import linework.backend.cpp.Fragment.Binding;
import linework.base.source.Span;
import linework.compiler.ir.Effect;
import linework.compiler.ir.Effects;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.drawing.lsystem.LSystem;

/**
 * Turns expressions into C++, which evaluates operands in any order that it likes. Where the order
 * could matter, the earlier operand is computed into a temporary, on a line of its own before the
 * one that the expression will stand on.
 */
final class ExpressionWriter implements Expr.Visitor<Fragment> {
  /** The parameter that tells a library function where the user called it. */
  static final String CALL = "call";

  private final TranslationUnit unit;
  private final boolean inLibrary;
  private final Names names;
  private final IndentedLines out;

  ExpressionWriter(TranslationUnit unit, boolean inLibrary, IndentedLines out) {
    this.unit = unit;
    this.inLibrary = inLibrary;
    this.names = unit.names(inLibrary);
    this.out = out;
  }

  /** Writes an expression as a statement, leaving out what does nothing. */
  void evaluate(Expr expr) {
    if (expr instanceof Expr.Then then) {
      evaluate(then.effect());
      evaluate(then.value());
    } else if (expr instanceof Expr.Assign
        || expr instanceof Expr.Call
        || expr instanceof Expr.Update
        || expr.type() == Type.VOID) {
      if (!(expr instanceof Expr.Zero)) {
        out.add(expr.accept(this).text() + ";");
      }
    } else if (unit.doesAnything(expr)) {
      boolean acts =
          expr instanceof Expr.Primitive primitive && primitive.op().effect() != Effect.NONE;
      String text = expr.accept(this).text();
      out.add(acts ? text + ";" : "static_cast<void>(" + text + ");");
    }
  }

  /** The operands, such that C++ may evaluate what is left of them in any order. */
  private List<Fragment> operands(List<Expr> exprs) {
    Effects[] later = new Effects[exprs.size() + 1];
    later[exprs.size()] = Effects.NONE;
    for (int i = exprs.size() - 1; i >= 0; i--) {
      later[i] = later[i + 1].and(unit.effects.of(exprs.get(i)));
    }
    List<Fragment> operands = new ArrayList<>();
    for (int i = 0; i < exprs.size(); i++) {
      Expr expr = exprs.get(i);
      Fragment operand = expr.accept(this);
      // The statements of an `Expr.Then` are written already, so only its value counts.
      Expr left = expr instanceof Expr.Then then ? then.value() : expr;
      operands.add(
          unit.effects.of(left).clashesWith(later[i + 1])
              ? computedNow(operand, expr.type())
              : operand);
    }
    return operands;
  }

  private Fragment computedNow(Fragment value, Type type) {
    String name = names.temporary();
    out.add(unit.type(type) + " " + name + " = " + value.text() + ";");
    // While a copy of a map lives, any change to the original has to copy all the entries.
    return Fragment.atom(type.isMap() ? "std::exchange(" + name + ", {})" : name);
  }

  private String place(Span span) {
    return inLibrary ? CALL : unit.place(span);
  }

  private Fragment call(String function, List<Fragment> arguments) {
    return Fragment.atom(
        function + "(" + String.join(", ", arguments.stream().map(Fragment::text).toList()) + ")");
  }

  @Override
  public Fragment visit(Expr.Constant expr) {
    String type = unit.type(expr.type());
    Object value = expr.value();
    return switch (expr.type()) {
      case I32, I64 -> CppLiterals.integer(((Number) value).longValue(), type);
      case F32, F64 -> CppLiterals.real((Number) value);
      case STRING -> Fragment.atom(CppLiterals.string((String) value) + "_t");
      case LSYSTEM -> Fragment.atom(unit.gram((LSystem) value));
      default -> Fragment.atom(value.toString());
    };
  }

  @Override
  public Fragment visit(Expr.Zero expr) {
    String type = unit.type(expr.type());
    return switch (expr.type()) {
      case BOOL -> Fragment.atom("false");
      case I32, I64 -> CppLiterals.integer(0, type);
      case F32 -> CppLiterals.real(0f);
      case F64 -> CppLiterals.real(0.0);
      default -> Fragment.atom(type + "{}");
    };
  }

  @Override
  public Fragment visit(Expr.Get expr) {
    return Fragment.atom(names.of(expr.variable()));
  }

  @Override
  public Fragment visit(Expr.Share expr) {
    return Fragment.atom(names.of(expr.variable()));
  }

  @Override
  public Fragment visit(Expr.Assign expr) {
    return Fragment.of(
        names.of(expr.variable()) + " = " + expr.value().accept(this).text(), Binding.ASSIGNMENT);
  }

  @Override
  public Fragment visit(Expr.Arithmetic expr) {
    List<Fragment> sides = operands(List.of(expr.left(), expr.right()));
    Fragment left = sides.get(0);
    Fragment right = sides.get(1);
    if (expr.mayDivideByZero()) {
      unit.parts.need("division");
      String function =
          expr.operator() == Expr.Arithmetic.Operator.DIVIDE ? "rt::divide" : "rt::remainder";
      return call(
          function, List.of(left.typed(), right.typed(), Fragment.atom(place(expr.span()))));
    }
    // Between two plain ints, C++ would use its own arithmetic, which does not wrap.
    left = right.literalOf().isEmpty() ? left : left.typed();
    return switch (expr.operator()) {
      case ADD, SUBTRACT -> Fragment.infix(left, expr.operator().sign, right, Binding.SUM);
      case MULTIPLY, DIVIDE, REMAINDER ->
          Fragment.infix(left, expr.operator().sign, right, Binding.PRODUCT);
    };
  }

  @Override
  public Fragment visit(Expr.Negate expr) {
    return Fragment.prefix("-", expr.operand().accept(this).typed());
  }

  @Override
  public Fragment visit(Expr.Compare expr) {
    List<Fragment> sides = operands(List.of(expr.left(), expr.right()));
    return Fragment.infix(sides.get(0), expr.relation().sign, sides.get(1), Binding.COMPARISON);
  }

  @Override
  public Fragment visit(Expr.Logic expr) {
    return switch (expr.connective()) {
      case AND_THEN -> shortCircuit(expr, true);
      case OR_ELSE -> shortCircuit(expr, false);
      case AND -> bothSides(expr, true);
      case OR -> bothSides(expr, false);
    };
  }

  private Fragment shortCircuit(Expr.Logic expr, boolean and) {
    Fragment left = expr.left().accept(this);
    Prepared right = prepare(expr.right());
    if (right.lines().isEmpty()) {
      return Fragment.infix(left, and ? "&&" : "||", right.value(), Binding.LOGIC);
    }
    String name = computedNow(left, Type.BOOL).text();
    out.block(
        "if (" + (and ? "" : "!") + name + ")",
        () -> {
          out.addAll(right.lines());
          out.add(name + " = " + right.value().text() + ";");
        });
    return Fragment.atom(name);
  }

  private Fragment bothSides(Expr.Logic expr, boolean and) {
    if (!unit.doesAnything(expr.right())) {
      return shortCircuit(expr, and);
    }
    unit.parts.need("logic");
    return call(and ? "rt::both" : "rt::either", operands(List.of(expr.left(), expr.right())));
  }

  /** An expression that is not always evaluated, with the lines that must run just before it. */
  record Prepared(List<String> lines, Fragment value) {}

  Prepared prepare(Expr expr) {
    List<Fragment> value = new ArrayList<>();
    List<String> lines = out.heldBack(() -> value.add(expr.accept(this)));
    return new Prepared(lines, value.get(0));
  }

  @Override
  public Fragment visit(Expr.Not expr) {
    if (expr.operand() instanceof Expr.Convert number) {
      return Fragment.infix(
          number.operand().accept(this), "==", Fragment.atom("0"), Binding.COMPARISON);
    }
    return Fragment.prefix("!", expr.operand().accept(this));
  }

  @Override
  public Fragment visit(Expr.Convert expr) {
    Fragment operand = expr.operand().accept(this);
    if (expr.type() == Type.BOOL) {
      return Fragment.infix(operand, "!=", Fragment.atom("0"), Binding.COMPARISON);
    }
    if (expr.operand().type().isInteger()) {
      operand = Fragment.atom(operand.typed().within(Binding.ATOM) + ".value");
    }
    return call(unit.type(expr.type()), List.of(operand));
  }

  @Override
  public Fragment visit(Expr.Call expr) {
    Function.Id id = expr.function();
    List<Variable> parameters = unit.function(id).parameters();
    List<Fragment> arguments = operands(expr.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      if (parameters.get(i).storage() == Variable.Storage.REFERENCE
          && !(expr.arguments().get(i) instanceof Expr.Share)) {
        unit.parts.need("references");
        arguments.set(i, call("rt::temporary", List.of(arguments.get(i).typed())));
      }
    }
    if (unit.takesPlace(id)) {
      arguments.add(Fragment.atom(place(expr.span())));
    }
    unit.called.add(id);
    return call(
        (id.library() && !inLibrary ? "library::" : "") + unit.names(id.library()).of(id),
        arguments);
  }

  @Override
  public Fragment visit(Expr.Primitive expr) {
    return fill(
        expr.op(), expr, operands(expr.op() == Op.STRING_JOIN ? joined(expr) : expr.arguments()));
  }

  /** The strings in a chain of joins. */
  private static List<Expr> joined(Expr chain) {
    Deque<Expr> strings = new ArrayDeque<>();
    Expr rest = chain;
    while (rest instanceof Expr.Primitive join && join.op() == Op.STRING_JOIN) {
      strings.push(join.arguments().get(1));
      rest = join.arguments().get(0);
    }
    strings.push(rest);
    return List.copyOf(strings);
  }

  @Override
  public Fragment visit(Expr.Update expr) {
    List<Fragment> operands = operands(expr.arguments());
    operands.add(0, Fragment.atom(names.of(expr.variable())));
    return fill(expr.op(), expr, operands);
  }

  private Fragment fill(Op op, Expr expr, List<Fragment> operands) {
    OperationTemplate recipe = OperationTemplate.of(op, expr.type());
    unit.parts.need(recipe.part());
    return recipe.fill(operands, unit.type(expr.type()), () -> place(expr.span()));
  }

  @Override
  public Fragment visit(Expr.Then expr) {
    evaluate(expr.effect());
    return expr.value().accept(this);
  }
}
