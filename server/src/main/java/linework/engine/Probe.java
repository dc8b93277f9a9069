package linework.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import linework.ir.Function;
import linework.ir.Variable;
import linework.lsystem.LSystem;
import linework.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Follows the call stack of a program that was compiled to report to it. It is public only because
 * generated code calls it. Returns need no report, since each report tells its depth.
 */
public final class Probe {
  /**
   * A call or a drawing operation in the user's code.
   *
   * @param function null in the program's start
   */
  record Site(Function.@Nullable Id function, Span span, @Nullable Scope scope) {}

  /** The latest local in scope, its number within its frame, and those before it. */
  record Scope(Variable variable, int index, @Nullable Scope outer) {}

  /** What is known of the call at one depth. */
  private static final class Level {
    final List<Object> cells = new ArrayList<>();
    @Nullable Site site;
    boolean inTarget;
  }

  private final @Nullable Target target;
  private final List<Level> levels = new ArrayList<>();
  private final Map<Variable, Object> globals = new HashMap<>();
  private int depth;

  /** A probe watches either whether a target is running or, with no target, all variables. */
  Probe(@Nullable Target target) {
    this.target = target;
  }

  /** The call at a depth is about to make a call or a stroke. */
  public void at(int callDepth, Object place) {
    Site site = (Site) place;
    Level level = level(callDepth);
    level.site = site;
    level.inTarget =
        target != null && ((callDepth > 0 && level(callDepth - 1).inTarget) || target.holds(site));
    depth = callDepth;
  }

  /** A local of the call at a depth has been given a cell. */
  public void declare(int callDepth, int index, Object cell) {
    List<Object> cells = level(callDepth).cells;
    if (index < cells.size()) {
      cells.set(index, cell);
    } else {
      cells.add(cell);
    }
  }

  void declareGlobal(Variable variable, Object cell) {
    globals.put(variable, cell);
  }

  boolean watchesVariables() {
    return target == null;
  }

  LSystem marked(LSystem system) {
    return target == null ? system : MarkedGram.of(system, target.span());
  }

  boolean isInTarget() {
    return level(depth).inTarget;
  }

  /** The depth of the innermost call in the user's code. */
  int depth() {
    return depth;
  }

  Site site(int callDepth) {
    return Objects.requireNonNull(level(callDepth).site);
  }

  Object cell(int callDepth, Scope scope) {
    return level(callDepth).cells.get(scope.index);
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
