package linework.backend.jvm;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import linework.backend.jvm.assembly.Assembly;
import linework.backend.jvm.assembly.Global;
import linework.backend.jvm.assembly.Local;
import linework.backend.jvm.assembly.Member;
import linework.backend.jvm.assembly.Routine;
import linework.backend.jvm.assembly.Tree;
import linework.backend.runtime.World;
import linework.compiler.ir.EffectAnalysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a program for one run. The objects of that run's {@link World} become fields of the
 * class, so calls to the runtime pass nothing around.
 */
final class Compiler {
  final World world;
  final Bindings bindings;
  final EffectAnalysis effects;
  final @Nullable Probe probe;

  private final List<Member> members = new ArrayList<>();
  private final Map<Function.Id, CallingConvention> conventions = new HashMap<>();
  private final Map<Variable, Storage> globals = new HashMap<>();
  private final Set<Variable> shared = new HashSet<>();

  private Compiler(Program program, World world, @Nullable Probe probe) {
    this.world = world;
    this.bindings = new Bindings(world);
    this.effects = new EffectAnalysis(program);
    this.probe = probe;
    if (program.functions().stream()
        .flatMap(function -> function.parameters().stream())
        .anyMatch(parameter -> parameter.storage() == Variable.Storage.REFERENCE)) {
      Walk.all(program, Expr.Share.class).forEach(share -> shared.add(share.variable()));
    }
  }

  /**
   * Compiles a program.
   *
   * @param probe told by the code what it is doing, in a replay
   * @param methodSize the size above which methods are split
   */
  static Assembly compile(Program program, World world, @Nullable Probe probe, int methodSize) {
    return compile(program, world, probe, methodSize, Map.of());
  }

  /** The same, with globals that the caller keeps and sets, and that the program does not list. */
  static Assembly compile(
      Program program,
      World world,
      @Nullable Probe probe,
      int methodSize,
      Map<Variable, Storage> inputs) {
    Compiler compiler = new Compiler(program, world, probe);
    compiler.globals.putAll(inputs);
    Routine start = new Routine("start", List.of(), void.class);
    compiler.members.add(start);
    compiler.compileFunctions(program.functions());
    start.define(compiler.compileStart(program));
    return new Assembly(start, compiler.members, methodSize, world.context()::poll);
  }

  private void compileFunctions(List<Function> functions) {
    for (Function function : functions) {
      CallingConvention convention = new CallingConvention(function);
      conventions.put(function.id(), convention);
      members.add(convention.routine);
    }
    for (Function function : functions) {
      CallingConvention convention = convention(function.id());
      convention.routine.define(StatementCompiler.ofFunction(this, function, convention));
    }
  }

  /** A global that no function has asked for by now can be a local, which is faster. */
  private Tree compileStart(Program program) {
    List<Tree> steps = new ArrayList<>();
    for (Variable variable : program.globals()) {
      if (!globals.containsKey(variable) && !needsCell(variable, probe)) {
        globals.put(
            variable, Storage.inLocal(new Local(variable.name(), Values.classOf(variable.type()))));
      }
      steps.add(global(variable).write(Values.zero(variable.type(), bindings)));
    }
    steps.add(StatementCompiler.ofStart(this, program.start()));
    return Tree.sequence(steps);
  }

  CallingConvention convention(Function.Id function) {
    return Objects.requireNonNull(conventions.get(function), function.name());
  }

  Storage global(Variable variable) {
    return globals.computeIfAbsent(variable, this::newGlobal);
  }

  /**
   * Whether a variable lives in a cell, an array of one element, so that a function that it is
   * passed to can share it, or a probe can.
   */
  boolean needsCell(Variable variable, @Nullable Probe watcher) {
    return shared.contains(variable) || (watcher != null && watcher.watches(variable));
  }

  private Storage newGlobal(Variable variable) {
    Class<?> type = Values.classOf(variable.type());
    if (needsCell(variable, probe)) {
      Object cell = Array.newInstance(Tree.arrayFor(type).componentType(), 1);
      if (probe != null) {
        probe.declareGlobal(variable, cell);
      }
      return Storage.inCell(Tree.object(cell, cell.getClass()), type);
    }
    Global field = new Global(variable.name(), type);
    members.add(field);
    return Storage.inField(field);
  }
}
