package linework.features.debug;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.backend.jvm.Probe;
import linework.backend.jvm.Value;
import linework.backend.runtime.Context;
import linework.backend.runtime.World;
import linework.backend.runtime.text.SortedTable;
import linework.base.command.Refusal;
import linework.compiler.ExpressionAnalysis;
import linework.compiler.ir.Effect;
import linework.compiler.ir.EffectAnalysis;
import linework.compiler.ir.Effects;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.run.Run;
import linework.run.replay.CallStack;
import linework.run.replay.VariableId;
import org.jspecify.annotations.Nullable;

/**
 * An expression, as a small program in a world of its own. The variables that it uses are its
 * globals, and before each run they get the values that the stopped program has.
 */
final class CompiledExpression {
  /**
   * A variable that the expression uses, with the cell that holds its copy.
   *
   * @param index its number among the locals of the stopped call, or −1 for a global
   * @param field the part of the walker's state that it stands for, if any
   */
  private record Copy(
      VariableId global, int index, WalkerState.@Nullable Field field, Object cell) {}

  private final WalkerState walker;
  private final World world;
  private final Variable result;
  private final boolean changesVariables;
  private final boolean usesWorld;
  private final boolean hasEffects;
  private final Map<Variable, Object> cells = new HashMap<>();
  private final List<Copy> copies = new ArrayList<>();
  private final Runnable code;

  CompiledExpression(
      Debuggee debuggee, Probe.Site site, String text, boolean isCondition, World world) {
    ExpressionAnalysis analysis = check(debuggee, site, text, isCondition);
    Expr expr = Objects.requireNonNull(analysis.value());
    this.walker = debuggee.walker();
    this.world = world;
    this.result = new Variable("", expr.type(), Variable.Storage.GLOBAL, expr.span());
    Expr stored = expr.type() == Type.VOID ? expr : new Expr.Assign(result, expr, expr.span());
    Stmt.Block start = new Stmt.Block(List.of(new Stmt.Evaluate(stored, expr.span())), expr.span());
    // A global that the program does not list is not set to zero when it starts.
    Program program =
        new Program(
            debuggee.program().stage(), List.of(), calledFrom(start, analysis.functions()), start);

    Effects effects = new EffectAnalysis(program).of(expr);
    this.changesVariables = effects.changesVariables();
    boolean changesWorld =
        Stream.of(Effect.CHANGES_STATE, Effect.DRAWS, Effect.WRITES_TEXT, Effect.PAUSES)
            .anyMatch(effects::has);
    this.usesWorld = changesWorld || effects.has(Effect.READS_STATE);
    this.hasEffects = changesWorld || changesVariables;

    this.code = Run.load(program, new CellFinder(), world);
    List<Variable> locals = localsAsGlobals(site);
    cells.forEach(
        (variable, cell) ->
            copies.add(
                new Copy(
                    VariableId.of(variable),
                    locals.indexOf(variable),
                    walker.fieldOf(variable),
                    cell)));
  }

  /**
   * Checks an expression with the names that are in scope at a site.
   *
   * @throws Refusal with the checker's first message
   */
  static ExpressionAnalysis check(
      Debuggee debuggee, Probe.Site site, String text, boolean isCondition) {
    // Some languages would take `i = 2` as a condition that always holds.
    String assigns = Pattern.quote(debuggee.model().vocabulary().notation().assignment());
    if (isCondition && text.matches("(?s)\\s*\\w+\\s*(=|" + assigns + ")[^=].*")) {
      throw Refusal.because("this stores a value; to compare two values, write `==`");
    }
    List<Variable> inScope = new ArrayList<>(debuggee.walker().variables());
    inScope.addAll(localsAsGlobals(site));
    ExpressionAnalysis analysis =
        debuggee.language().analyzeExpression(debuggee.source(), inScope, text, isCondition);
    if (analysis.value() == null) {
      throw Refusal.because(analysis.errors().get(0).messageAndHelp());
    }
    return analysis;
  }

  Context context() {
    return world.context();
  }

  /** Runs the expression as if it stood in the call at a depth. */
  Evaluation run(CallStack stack, int depth, World stopped) {
    for (Copy copy : copies) {
      if (copy.field != null) {
        Object state = walker.read(copy.field, stopped);
        if (state == null) {
          throw Refusal.because("nothing has been drawn yet, so there is no turtle");
        }
        Array.set(copy.cell, 0, state);
        continue;
      }
      Object original = copy.index < 0 ? stack.cell(copy.global) : stack.cell(depth, copy.index);
      if (original != null) {
        System.arraycopy(original, 0, copy.cell, 0, 1);
        if (changesVariables && Array.get(original, 0) instanceof SortedTable map) {
          Array.set(copy.cell, 0, map.copy());
        }
      }
    }
    if (usesWorld) {
      world.imitate(stopped);
    }
    code.run();
    Object cell = cells.get(result);
    return new Evaluation(
        cell == null ? null : new Value(result.type(), Array.get(cell, 0), stopped.context()),
        hasEffects);
  }

  private static List<Variable> localsAsGlobals(Probe.Site site) {
    Deque<Variable> locals = new ArrayDeque<>();
    for (Probe.Scope scope = site.scope(); scope != null; scope = scope.outer()) {
      Variable local = scope.variable();
      locals.addFirst(
          new Variable(local.name(), local.type(), Variable.Storage.GLOBAL, local.span()));
    }
    return List.copyOf(locals);
  }

  /** Compiling all the functions of a long program would make every hover slow. */
  private static List<Function> calledFrom(Stmt start, List<Function> all) {
    Map<Function.Id, Function> unreached = new HashMap<>();
    all.forEach(function -> unreached.put(function.id(), function));
    List<Function> reached = new ArrayList<>();
    for (int i = -1; i < reached.size(); i++) {
      Walk.forEach(
          i < 0 ? start : reached.get(i).body(),
          expr -> {
            if (expr instanceof Expr.Call call && unreached.containsKey(call.function())) {
              reached.add(unreached.remove(call.function()));
            }
          });
    }
    return reached;
  }

  private final class CellFinder extends Probe {
    @Override
    public boolean watchesVariables() {
      return true;
    }

    @Override
    public void declareGlobal(Variable variable, Object cell) {
      cells.put(variable, cell);
    }
  }
}
