package linework.features.compare.required;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import linework.compiler.ir.Effect;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.drawing.scene.Stage;

/**
 * A backward slice: the stores and calls that compute what a program shows, such as a total that is
 * written after its loop. In a drawing only shapes are followed, since working out a length is not
 * drawing. The order of statements is ignored. The calling thread needs a deep stack.
 */
final class Slice {
  private final boolean onlyShapes;
  private final Map<Function.Id, List<Variable>> parameters = new HashMap<>();

  // The variables, and the functions' results, on which the output depends.
  private final Set<Variable> variables = new HashSet<>();
  private final Set<Function.Id> results = new HashSet<>();

  private final Set<Expr> calls = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Stmt> stores = Collections.newSetFromMap(new IdentityHashMap<>());

  /** With {@code forValue}, the value of the call that the program starts with is its output. */
  Slice(Program program, boolean forValue) {
    this.onlyShapes = !forValue && program.stage().medium() != Stage.Medium.TEXT;
    program.functions().forEach(each -> parameters.put(each.id(), each.parameters()));
    if (forValue) {
      Walk.forEach(program.start(), this::needResult);
    }
    int before;
    do {
      before = variables.size() + results.size();
      visit(program.start(), false, false);
      for (Function function : program.ownFunctions()) {
        visit(function.body(), results.contains(function.id()), false);
      }
    } while (variables.size() + results.size() > before);
  }

  /** Whether the statement itself stores a value on which the output depends. */
  boolean has(Stmt stmt) {
    return stores.contains(stmt);
  }

  /** Whether the output depends on the call's value. */
  boolean has(Expr.Call call) {
    return calls.contains(call);
  }

  /** Adds what a statement needs, and tells whether it computes a value that is needed. */
  private boolean visit(Stmt stmt, boolean resultNeeded, boolean inLoop) {
    List<Expr> expressions = Walk.expressions(stmt);
    expressions.forEach(outer -> Walk.forEach(outer, this::followArguments));
    if ((stmt instanceof Stmt.Declare declare && variables.contains(declare.variable()))
        || expressions.stream().anyMatch(outer -> Walk.any(outer, this::isNeededStore))) {
      stores.add(stmt);
    }
    boolean computes = has(stmt) || (resultNeeded && stmt instanceof Stmt.Return);
    boolean isLoop = stmt instanceof Stmt.Loop || stmt instanceof Stmt.Repeat;
    for (Stmt inner : Walk.statements(stmt)) {
      computes |= visit(inner, resultNeeded, inLoop || isLoop);
    }
    boolean choosesOutput = stmt instanceof Stmt.If && Walk.any(stmt, Slice::isOutput);
    if (computes || (choosesOutput && !inLoop)) {
      expressions.forEach(this::need);
    } else if (choosesOutput) {
      // Following variables here would make any loop count that writes in one of its rounds.
      expressions.forEach(outer -> Walk.forEach(outer, this::needResult));
    }
    return computes;
  }

  private void followArguments(Expr expr) {
    if (isOutput(expr)) {
      Walk.operands(expr).forEach(this::need);
    } else if (expr instanceof Expr.Call call) {
      for (int i = 0; i < call.arguments().size(); i++) {
        Variable parameter = Objects.requireNonNull(parameters.get(call.function())).get(i);
        Expr argument = call.arguments().get(i);
        if (variables.contains(parameter)) {
          need(argument);
        } else if (argument instanceof Expr.Share shared && variables.contains(shared.variable())) {
          variables.add(parameter);
        }
      }
    }
  }

  private void need(Expr outer) {
    Walk.forEach(
        outer,
        expr -> {
          Variable read =
              expr instanceof Expr.Get get
                  ? get.variable()
                  : expr instanceof Expr.Share shared
                      ? shared.variable()
                      : expr instanceof Expr.Update update ? update.variable() : null;
          if (read != null && isFollowed(read.type())) {
            variables.add(read);
          }
          needResult(expr);
        });
  }

  private void needResult(Expr expr) {
    if (expr instanceof Expr.Call call && !call.function().library() && isFollowed(call.type())) {
      calls.add(call);
      results.add(call.function());
    }
  }

  private boolean isNeededStore(Expr expr) {
    return (expr instanceof Expr.Assign assign && variables.contains(assign.variable()))
        || (expr instanceof Expr.Update update
            && update.op() != Op.MAP_READ
            && variables.contains(update.variable()));
  }

  private boolean isFollowed(Type type) {
    return onlyShapes ? type == Type.CURVE || type == Type.LAYER : type != Type.VOID;
  }

  private static boolean isOutput(Expr expr) {
    return expr instanceof Expr.Primitive primitive
        && (primitive.op().effect() == Effect.DRAWS
            || primitive.op().effect() == Effect.WRITES_TEXT);
  }
}
