package linework.run.replay;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import linework.backend.jvm.Value;
import linework.backend.runtime.Context;
import linework.base.source.Span;
import linework.compiler.ir.Program;
import linework.compiler.ir.Variable;
import linework.run.EntryCall;
import linework.run.OpenSites;
import org.jspecify.annotations.Nullable;

/** Follows a running program's open calls, and the cells that hold its variables. */
public class CallStack extends OpenSites {
  /** The locals of the call at one depth. */
  private static final class Level {
    @Nullable Object[] cells = {};
    long[] serials = {};

    void grow(int length) {
      cells = Arrays.copyOf(cells, length);
      serials = Arrays.copyOf(serials, length);
    }
  }

  /** The call of {@code main}, or the entry call that runs in its place. */
  private final @Nullable Span unwrittenCall;

  private final Map<Variable, Object> globals = new HashMap<>();
  private Level[] levels = {new Level()};
  private long declarations;

  public CallStack(Program program) {
    Span given = EntryCall.spanIn(program);
    this.unwrittenCall = given != null ? given : program.callOfMain();
  }

  @Override
  public final boolean watchesVariables() {
    return true;
  }

  @Override
  public final void declare(int callDepth, int index, Object cell) {
    Level level = level(callDepth);
    if (index >= level.cells.length) {
      level.grow(2 * index + 1);
    }
    level.cells[index] = cell;
    level.serials[index] = ++declarations;
  }

  @Override
  public final void declareGlobal(Variable variable, Object cell) {
    globals.put(variable, cell);
  }

  /** The depth of the outermost code that the user wrote. */
  public int outermost() {
    return depth() > 0 && unwrittenCall != null && unwrittenCall.contains(site(0).span()) ? 1 : 0;
  }

  /** The parameters and locals in scope in a call, in the order of their declarations. */
  public List<VariableId> locals(int callDepth) {
    List<VariableId> locals = new ArrayList<>();
    for (Scope scope = site(callDepth).scope(); scope != null; scope = scope.outer()) {
      long serial = levels[callDepth].serials[scope.index()];
      locals.add(new VariableId(scope.variable(), callDepth, scope.index(), serial));
    }
    Collections.reverse(locals);
    return locals;
  }

  /** The cell of whichever local has that number in a call now. */
  public Object cell(int callDepth, int index) {
    return Objects.requireNonNull(levels[callDepth].cells[index]);
  }

  /** A variable's cell. A local has none before it is declared, or once another takes its place. */
  public @Nullable Object cell(VariableId id) {
    if (id.isGlobal()) {
      return globals.get(id.variable());
    }
    Level level = level(id.depth());
    return id.index() < level.serials.length && level.serials[id.index()] == id.serial()
        ? level.cells[id.index()]
        : null;
  }

  public Value value(VariableId id, Context context) {
    return new Value(id.variable().type(), Array.get(Objects.requireNonNull(cell(id)), 0), context);
  }

  private Level level(int callDepth) {
    if (callDepth >= levels.length) {
      addLevels(2 * callDepth);
    }
    return levels[callDepth];
  }

  private void addLevels(int length) {
    int known = levels.length;
    levels = Arrays.copyOf(levels, length);
    for (int i = known; i < length; i++) {
      levels[i] = new Level();
    }
  }
}
