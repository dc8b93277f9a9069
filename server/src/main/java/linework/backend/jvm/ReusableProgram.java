package linework.backend.jvm;

import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import linework.backend.jvm.assembly.Assembly;
import linework.backend.jvm.assembly.Tree;
import linework.backend.runtime.World;
import linework.compiler.ir.ConstantRewriter;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Program;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A program that is compiled once and run many times, each time in a new world and with other
 * numbers. The code reads both from cells, so later runs need no new classes, and keep what the JIT
 * has made. Only one run may be under way at a time.
 */
public final class ReusableProgram {
  private final Program program;
  private final Probe probe;
  private final Map<Class<?>, @Nullable Object[]> partCells = new HashMap<>();
  private final IdentityHashMap<Expr.Constant, Object> constantCells = new IdentityHashMap<>();
  private @Nullable Runnable code;

  public ReusableProgram(Program program, Probe probe) {
    this.program = program;
    this.probe = probe;
  }

  /** Runs on the current thread, with these values for the program's numbers and grams. */
  public Outcome run(World world, ConstantRewriter.Values values) {
    return Execution.run(
        program.stage(),
        world,
        () -> {
          if (code == null) {
            code = Execution.compile(() -> compile(world)).load();
          }
          partCells.forEach((type, cell) -> cell[0] = world.part(type));
          constantCells.forEach((constant, cell) -> Array.set(cell, 0, values.of(constant)));
          code.run();
        });
  }

  private Assembly compile(World world) {
    Map<Variable, Storage> inputs = new HashMap<>();
    Program changeable = ConstantRewriter.replace(program, old -> asInput(old, inputs));
    Bindings bindings = new Bindings(world, this::fromCell);
    return Compiler.compile(changeable, world, probe, Assembly.METHOD_SIZE, bindings, inputs);
  }

  /** Turns a number or a gram into the reading of a new global, which it adds to the inputs. */
  private Expr asInput(Expr.Constant constant, Map<Variable, Storage> inputs) {
    if (!(constant.value() instanceof Number) && constant.type() != Type.LSYSTEM) {
      return constant;
    }
    Class<?> type = Values.classOf(constant.type());
    Object cell = constantCells.computeIfAbsent(constant, unused -> Storage.emptyCell(type));
    Variable input =
        new Variable(
            "#" + inputs.size(), constant.type(), Variable.Storage.GLOBAL, constant.span());
    inputs.put(input, Storage.inCell(Tree.object(cell, cell.getClass()), type));
    return new Expr.Get(input, constant.span());
  }

  private Tree fromCell(Object part) {
    Object cell = partCells.computeIfAbsent(part.getClass(), unused -> new Object[1]);
    return Storage.inCell(Tree.object(cell, Object[].class), part.getClass()).read();
  }
}
