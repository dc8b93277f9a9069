package linework.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import linework.engine.Probe;
import linework.ir.Variable;
import org.jspecify.annotations.Nullable;

/** Follows a running program's open calls, and the cells that hold its variables. */
final class CallStack extends Probe {
  /** What is known of the call at one depth. */
  private static final class Level {
    final List<Object> cells = new ArrayList<>();
    @Nullable Site site;
  }

  private final List<Level> levels = new ArrayList<>();
  private final Map<Variable, Object> globals = new HashMap<>();
  private int depth;

  @Override
  public void at(int callDepth, Site site) {
    level(callDepth).site = site;
    depth = callDepth;
  }

  @Override
  public boolean watchesVariables() {
    return true;
  }

  @Override
  public void declare(int callDepth, int index, Object cell) {
    List<Object> cells = level(callDepth).cells;
    if (index < cells.size()) {
      cells.set(index, cell);
    } else {
      cells.add(cell);
    }
  }

  @Override
  public void declareGlobal(Variable variable, Object cell) {
    globals.put(variable, cell);
  }

  /** The depth of the innermost call in the user's code. */
  int depth() {
    return depth;
  }

  Site site(int callDepth) {
    return Objects.requireNonNull(level(callDepth).site);
  }

  Object cell(int callDepth, Scope scope) {
    return level(callDepth).cells.get(scope.index());
  }

  Object cell(Variable global) {
    return Objects.requireNonNull(globals.get(global));
  }

  private Level level(int callDepth) {
    while (levels.size() <= callDepth) {
      levels.add(new Level());
    }
    return levels.get(callDepth);
  }
}
