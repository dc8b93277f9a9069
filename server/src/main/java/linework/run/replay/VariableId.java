package linework.run.replay;

import linework.compiler.ir.Variable;

/**
 * Names the same variable in every replay of a run. Each call has locals of its own, and so has
 * each round of a loop.
 *
 * @param depth that of the local's call
 * @param index the local's number within its call
 * @param serial which of the run's declarations made the local
 */
public record VariableId(Variable variable, int depth, int index, long serial) {
  public static VariableId of(Variable global) {
    return new VariableId(global, 0, 0, 0);
  }

  public boolean isGlobal() {
    return variable.storage() == Variable.Storage.GLOBAL;
  }
}
