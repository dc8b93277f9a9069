package linework.backend.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import linework.backend.jvm.assembly.Local;
import linework.backend.jvm.assembly.Tree;
import linework.backend.runtime.Context;
import linework.compiler.ir.Effect;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.drawing.lsystem.LSystem;
import org.objectweb.asm.Opcodes;

/**
 * Compiles the expressions of one function. A variable's map changes in place, as does the array
 * that a variable {@linkplain FunctionFrame#owns owns}. So reading one takes a copy, unless an
 * operation is done with it before anything can change it.
 */
final class ExpressionCompiler implements Expr.Visitor<Tree> {
  private final Compiler compiler;
  private final Bindings bindings;
  private final OperatorCompiler operators;
  private final FunctionFrame frame;

  ExpressionCompiler(Compiler compiler, FunctionFrame frame) {
    this.compiler = compiler;
    this.bindings = compiler.bindings;
    this.operators = new OperatorCompiler(bindings);
    this.frame = frame;
  }

  Tree value(Expr expr) {
    return frame.reportingValue(expr, expr.accept(this));
  }

  /** A value that the function returns. An owner ends there, so its array needs no copy. */
  Tree result(Expr expr) {
    return expr instanceof Expr.Get get && frame.owns(get.variable()) ? lent(get) : value(expr);
  }

  /** Evaluates an expression whose value is not wanted. */
  Tree effect(Expr expr) {
    if (expr instanceof Expr.Assign assign) {
      return frame
          .storage(assign.variable())
          .write(frame.heldBy(assign.variable(), value(assign.value())));
    }
    if (expr instanceof Expr.Then then) {
      return Tree.sequence(effect(then.effect()), effect(then.value()));
    }
    return expr instanceof Expr.Constant || expr instanceof Expr.Get
        ? Tree.NOTHING
        : value(expr).dropped();
  }

  @Override
  public Tree visit(Expr.Constant expr) {
    Object value = expr.value();
    if (value instanceof LSystem system && compiler.probe != null) {
      value = compiler.probe.gram(system);
    }
    return Values.constant(value, expr.type());
  }

  @Override
  public Tree visit(Expr.Zero expr) {
    return Values.zero(expr.type(), bindings);
  }

  @Override
  public Tree visit(Expr.Get expr) {
    return read(expr.variable());
  }

  @Override
  public Tree visit(Expr.Assign expr) {
    return Tree.sequence(effect(expr), read(expr.variable()));
  }

  /** The variable's cell. Passing it counts as reading the variable, where a probe watches that. */
  @Override
  public Tree visit(Expr.Share expr) {
    Storage storage = frame.storage(expr.variable());
    Tree cell = Objects.requireNonNull(storage.cell());
    Tree read = frame.reportingValue(expr, storage.read());
    return read.equals(storage.read()) ? cell : Tree.sequence(read.dropped(), cell);
  }

  @Override
  public Tree visit(Expr.Arithmetic expr) {
    return operators.arithmetic(
        expr, value(expr.left()), value(expr.right()), frame.place(expr.span()));
  }

  @Override
  public Tree visit(Expr.Negate expr) {
    return Tree.typed(Opcodes.INEG, Values.classOf(expr.type()), value(expr.operand()));
  }

  @Override
  public Tree visit(Expr.Compare expr) {
    List<Tree> sides = operands(List.of(expr.left(), expr.right()));
    return operators.compare(expr.relation(), expr.left().type(), sides.get(0), sides.get(1));
  }

  @Override
  public Tree visit(Expr.Logic expr) {
    return OperatorCompiler.logic(expr.connective(), value(expr.left()), value(expr.right()));
  }

  @Override
  public Tree visit(Expr.Not expr) {
    return Tree.not(value(expr.operand()));
  }

  @Override
  public Tree visit(Expr.Convert expr) {

    return operators.convert(value(expr.operand()), expr.operand().type(), expr.type());
  }

  @Override
  public Tree visit(Expr.Call expr) {
    CallingConvention callee = compiler.convention(expr.function());
    List<Tree> arguments = new ArrayList<>();
    for (Variable parameter : callee.parameters) {
      Expr argument = expr.arguments().get(arguments.size());
      if (argument instanceof Expr.Share share) {
        arguments.add(visit(share));
      } else {
        arguments.add(
            callee.takesCell(parameter) ? Storage.newCell(value(argument)) : value(argument));
      }
    }
    Tree depth =
        bindings.invoke(
            Context.class, "call", List.of(frame.depth), frame.watchedPlace(expr.span()));
    return frame.reportingReturn(expr, callee.call(arguments, depth, frame.place(expr.span())));
  }

  @Override
  public Tree visit(Expr.Primitive expr) {
    List<Tree> operands =
        expr.op() == Op.LAYER_NEW
            ? List.of(
                Tree.arrayOf(long[][].class, expr.arguments().stream().map(this::value).toList()))
            : operands(expr.arguments());
    return operate(
        expr.op(),
        operands,
        expr.type(),
        expr.op().effect() == Effect.DRAWS || expr.op().effect() == Effect.WRITES_TEXT
            ? frame.watchedPlace(expr.span())
            : frame.place(expr.span()));
  }

  @Override
  public Tree visit(Expr.Update expr) {
    // The arguments may assign the variable, so it is read after them.
    Variable variable = expr.variable();
    Storage storage = frame.storage(variable);
    boolean isShared = storage.read().type().isArray() && !frame.owns(variable);
    List<Tree> steps = new ArrayList<>();
    List<Tree> operands = new ArrayList<>();
    operands.add(
        isShared ? Values.copy(storage.read(), variable.type(), bindings) : storage.read());
    for (Expr argument : expr.arguments()) {
      Local held = new Local("operand", Values.classOf(argument.type()));
      steps.add(Tree.store(held, value(argument)));
      operands.add(Tree.load(held));
    }
    Tree result = operate(expr.op(), operands, expr.type(), frame.place(expr.span()));
    steps.add(variable.type().isMap() ? result : storage.write(frame.reportingValue(expr, result)));
    return Tree.sequence(steps);
  }

  @Override
  public Tree visit(Expr.Then expr) {
    return Tree.sequence(effect(expr.effect()), value(expr.value()));
  }

  private Tree operate(Op op, List<Tree> operands, Type result, Tree place) {
    RuntimeMethod method =
        RuntimeMethod.of(op, operands.isEmpty() ? void.class : operands.get(0).type(), result);
    return bindings.invoke(method.owner(), method.name(), operands, place);
  }

  private Tree read(Variable variable) {
    Tree value = frame.storage(variable).read();
    return changesInPlace(variable) ? Values.copy(value, variable.type(), bindings) : value;
  }

  private boolean changesInPlace(Variable variable) {
    return variable.type().isMap() || frame.owns(variable);
  }

  /** The variable's own value, and not a copy. */
  private Tree lent(Expr.Get get) {
    return frame.reportingValue(get, frame.storage(get.variable()).read());
  }

  /** The operands of an operation that keeps none of them. */
  private List<Tree> operands(List<Expr> exprs) {
    List<Tree> operands = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      if (expr instanceof Expr.Get get
          && changesInPlace(get.variable())
          && !anyChanges(exprs.subList(operands.size() + 1, exprs.size()), get.type())) {
        operands.add(lent(get));
      } else {
        operands.add(value(expr));
      }
    }
    return operands;
  }

  private boolean anyChanges(List<Expr> exprs, Type type) {
    return exprs.stream().anyMatch(expr -> compiler.effects.of(expr).changesVariablesOf(type));
  }
}
