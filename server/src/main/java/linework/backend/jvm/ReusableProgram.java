package linework.backend.jvm;

import static java.util.stream.Collectors.groupingBy;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import linework.backend.jvm.assembly.Assembly;
import linework.backend.jvm.assembly.LoadedProgram;
import linework.backend.jvm.assembly.Tree;
import linework.backend.runtime.World;
import linework.base.source.Span;
import linework.compiler.ir.ConstantRewriter;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Program;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import org.jspecify.annotations.Nullable;

/**
 * A program that is compiled once and run many times, each time in a new world and with other
 * numbers. The code reads the numbers from arrays, so later runs need no new classes, and keep what
 * the JIT has made. Only one run may be under way at a time.
 */
public final class ReusableProgram {
  private final Program program;
  private final Probe probe;
  private final Map<Span, List<Slot>> numbers = new HashMap<>();
  private final List<Slot> grams = new ArrayList<>();
  private @Nullable LoadedProgram code;

  /** The element of an array from which the code reads a constant. */
  private record Slot(Expr.Constant constant, Object array, int index) {
    void set(Object value) {
      Array.set(array, index, value);
    }
  }

  public ReusableProgram(Program program, Probe probe) {
    this.program = program;
    this.probe = probe;
  }

  /**
   * Runs on the current thread.
   *
   * @param values is asked for every gram, and for the numbers at the {@code changed} spans
   */
  public Outcome run(World world, Collection<Span> changed, ConstantRewriter.Values values) {
    return Execution.run(
        program.stage(),
        world,
        () -> {
          if (code == null) {
            code = Execution.compile(() -> compile(world)).load();
          }
          List<Slot> slots = new ArrayList<>(grams);
          changed.forEach(span -> slots.addAll(numbers.getOrDefault(span, List.of())));
          slots.forEach(slot -> slot.set(values.of(slot.constant)));
          try {
            code.run(old -> Objects.requireNonNullElse(world.part(old.getClass()), old));
          } finally {
            slots.forEach(slot -> slot.set(slot.constant.value()));
          }
        });
  }

  /** Each number and gram becomes a global, which is kept in one array with all of its type. */
  private Assembly compile(World world) {
    Map<Type, List<Expr.Constant>> byType =
        Walk.all(program, Expr.Constant.class).stream()
            .filter(ReusableProgram::isChangeable)
            .collect(groupingBy(Expr.Constant::type));
    Map<Variable, Storage> inputs = new HashMap<>();
    IdentityHashMap<Expr.Constant, Expr> reads = new IdentityHashMap<>();
    byType.forEach(
        (type, constants) -> {
          Class<?> held = Values.classOf(type);
          Object array = Array.newInstance(Tree.arrayFor(held).componentType(), constants.size());
          for (int i = 0; i < constants.size(); i++) {
            Expr.Constant constant = constants.get(i);
            add(new Slot(constant, array, i));
            Variable input = new Variable("#" + i, type, Variable.Storage.GLOBAL, constant.span());
            inputs.put(input, Storage.inElement(Tree.object(array, array.getClass()), i, held));
            reads.put(constant, new Expr.Get(input, constant.span()));
          }
        });
    Program changeable = ConstantRewriter.replace(program, old -> reads.getOrDefault(old, old));
    return Compiler.compile(changeable, world, probe, Assembly.METHOD_SIZE, inputs);
  }

  private static boolean isChangeable(Expr.Constant constant) {
    return constant.value() instanceof Number || constant.type() == Type.LSYSTEM;
  }

  private void add(Slot slot) {
    slot.set(slot.constant.value());
    if (slot.constant.type() == Type.LSYSTEM) {
      grams.add(slot);
    } else {
      numbers.computeIfAbsent(slot.constant.span(), unused -> new ArrayList<>()).add(slot);
    }
  }
}
