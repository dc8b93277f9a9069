package linework.backend.jvm;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.compiler.ir.EffectAnalysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;

/**
 * Decides which variables must live in a cell, an array of one element, so that two names can share
 * them. A parameter by reference whose value cannot change during the call is passed as that value,
 * which allocates nothing.
 */
final class AliasAnalysis {
  private static final List<Type> PASSED_AS_VALUES = List.of(Type.I32, Type.STRING);

  private final EffectAnalysis effects;
  private final Map<Function.Id, List<Variable>> parameters = new HashMap<>();
  private final Set<Variable> references = new HashSet<>();
  private final Set<Variable> shared = new HashSet<>();

  AliasAnalysis(Program program, EffectAnalysis effects) {
    this.effects = effects;
    boolean anyReference = false;
    for (Function function : program.functions()) {
      parameters.put(function.id(), function.parameters());
      for (Variable parameter : function.parameters()) {
        if (parameter.storage() == Variable.Storage.REFERENCE) {
          anyReference = true;
          if (!PASSED_AS_VALUES.contains(parameter.type())
              || effects.of(function.id()).changesVariablesOf(parameter.type())) {
            references.add(parameter);
          }
        }
      }
    }
    if (anyReference) {
      List<Expr.Call> calls = Walk.all(program, Expr.Call.class);
      calls.forEach(this::findChangesBetweenArguments);
      calls.forEach(this::findSharedVariables);
    }
  }

  /** Whether callers pass a parameter as a cell that may be their own variable. */
  boolean isReference(Variable parameter) {
    return references.contains(parameter);
  }

  /** Whether a variable is ever passed as a cell. */
  boolean isShared(Variable variable) {
    return shared.contains(variable);
  }

  /** In {@code f(x, x = 1)} the function must see the 1, though it changes nothing itself. */
  private void findChangesBetweenArguments(Expr.Call call) {
    Set<Type> changedLater = EnumSet.noneOf(Type.class);
    for (int i = call.arguments().size() - 1; i >= 0; i--) {
      Expr argument = call.arguments().get(i);
      if (argument instanceof Expr.Share && changedLater.contains(argument.type())) {
        references.add(parameter(call, i));
      }
      for (Type type : PASSED_AS_VALUES) {
        if (i > 0 && effects.of(argument).changesVariablesOf(type)) {
          changedLater.add(type);
        }
      }
    }
  }

  private void findSharedVariables(Expr.Call call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      if (call.arguments().get(i) instanceof Expr.Share share && isReference(parameter(call, i))) {
        shared.add(share.variable());
      }
    }
  }

  private Variable parameter(Expr.Call call, int index) {
    return parameters.getOrDefault(call.function(), List.of()).get(index);
  }
}
