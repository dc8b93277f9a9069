package linework.backend.jvm.assembly;

import java.lang.invoke.MethodType;
import java.util.List;
import linework.backend.jvm.assembly.Action.Control;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * JVM code that has not been flattened yet, so that any part of it can still be moved to another
 * method.
 *
 * @param type what it leaves on the stack
 * @param size about how many bytes of code it takes in all
 */
public record Tree(Action action, Class<?> type, List<Tree> operands, int size) {
  public static final Tree NOTHING = sequence(List.of());
  public static final Tree TRUE = of(new Action.Push(1), boolean.class);
  public static final Tree FALSE = of(new Action.Push(0), boolean.class);

  static Tree of(Action action, Class<?> type, Tree... operands) {
    return of(action, type, List.of(operands));
  }

  static Tree of(Action action, Class<?> type, List<Tree> operands) {
    int size = action.size();
    for (Tree operand : operands) {
      size += operand.size;
    }
    return new Tree(action, type, operands, size);
  }

  Tree with(List<Tree> newOperands) {
    return of(action, type, newOperands);
  }

  Tree operand(int index) {
    return operands.get(index);
  }

  public static Tree number(Number value, Class<?> type) {
    return of(new Action.Push(value), type);
  }

  public static Tree number(int value) {
    return number(value, int.class);
  }

  public static Tree object(Object value, Class<?> type) {
    return of(new Action.Share(value), type);
  }

  /** Zero, false, null or nothing, as the type has it. */
  public static Tree zero(Class<?> type) {
    return switch (Type.getType(type).getSort()) {
      case Type.VOID -> NOTHING;
      case Type.BOOLEAN, Type.INT -> number(0, type);
      case Type.LONG -> number(0L, type);
      case Type.FLOAT -> number(0f, type);
      case Type.DOUBLE -> number(0d, type);
      default -> plain(Opcodes.ACONST_NULL, type);
    };
  }

  public static Tree load(Local local) {
    return of(new Action.Load(local), local.type);
  }

  public static Tree load(Global global) {
    return of(new Action.Access(Opcodes.GETSTATIC, global), global.type);
  }

  public static Tree store(Local local, Tree value) {
    return of(new Action.Store(local), void.class, value);
  }

  public static Tree store(Global global, Tree value) {
    return of(new Action.Access(Opcodes.PUTSTATIC, global), void.class, value);
  }

  public static Tree plain(int opcode, Class<?> type, Tree... operands) {
    return of(new Action.Plain(opcode), type, operands);
  }

  /** An instruction named by its form for ints, such as {@code IADD}, in its form for the type. */
  public static Tree typed(int intOpcode, Class<?> type, Tree... operands) {
    return plain(Type.getType(type).getOpcode(intOpcode), type, operands);
  }

  public static Tree test(int jump, Tree... operands) {
    return of(new Action.Test(jump), boolean.class, operands);
  }

  public static Tree call(Routine routine, List<Tree> arguments) {
    return of(new Action.Call(routine), routine.result, arguments);
  }

  public static Tree invoke(Action.Invoke method, List<Tree> arguments) {
    return of(method, method.result(), arguments);
  }

  /** The same value as another type: a subclass, the contents of a box, or a boolean as an int. */
  public Tree as(Class<?> other) {
    if (other == type) {
      return this;
    }
    if (other.isPrimitive() && !type.isPrimitive()) {
      Class<?> box = boxOf(other);
      String descriptor = Type.getMethodDescriptor(Type.getType(other));
      return of(
          new Action.Invoke(
              Opcodes.INVOKEVIRTUAL, Type.getInternalName(box), other + "Value", descriptor, other),
          other,
          as(box));
    }
    return other.isPrimitive()
        ? of(Control.SEQUENCE, other, this)
        : of(new Action.Cast(), other, this);
  }

  /** A primitive value as an object. */
  public Tree boxed() {
    Class<?> box = boxOf(type);
    String descriptor = Type.getMethodDescriptor(Type.getType(box), Type.getType(type));
    return of(
        new Action.Invoke(
            Opcodes.INVOKESTATIC, Type.getInternalName(box), "valueOf", descriptor, box),
        box,
        this);
  }

  private static Class<?> boxOf(Class<?> primitive) {
    return MethodType.methodType(primitive).wrap().returnType();
  }

  /** The same effects, and no value. */
  public Tree dropped() {
    return type == void.class
        ? this
        : plain(Type.getType(type).getSize() == 2 ? Opcodes.POP2 : Opcodes.POP, void.class, this);
  }

  static Tree newArray(Class<?> arrayType, int length) {
    return of(new Action.NewArray(), arrayType, number(length));
  }

  /** A new array that holds the values. */
  public static Tree arrayOf(Class<?> arrayType, List<Tree> values) {
    Local array = new Local("array", arrayType);
    Tree[] steps = new Tree[values.size() + 2];
    steps[0] = store(array, newArray(arrayType, values.size()));
    for (int i = 0; i < values.size(); i++) {
      steps[i + 1] = setElement(load(array), i, values.get(i));
    }
    steps[steps.length - 1] = load(array);
    return sequence(steps);
  }

  public static Tree element(Tree array, int index) {
    return typed(Opcodes.IALOAD, array.type.componentType(), array, number(index));
  }

  public static Tree setElement(Tree array, int index, Tree value) {
    int opcode = Type.getType(array.type.componentType()).getOpcode(Opcodes.IASTORE);
    return plain(opcode, void.class, array, number(index), value);
  }

  /** The kind of array in which values of a type are kept. Reading one needs {@link #as}. */
  public static Class<?> arrayFor(Class<?> type) {
    return type.isPrimitive() ? type.arrayType() : Object[].class;
  }

  public static Tree sequence(Tree... steps) {
    return sequence(List.of(steps));
  }

  public static Tree sequence(List<Tree> steps) {
    return steps.size() == 1
        ? steps.get(0)
        : of(
            Control.SEQUENCE,
            steps.isEmpty() ? void.class : steps.get(steps.size() - 1).type,
            steps);
  }

  public static Tree choose(Tree condition, Tree then, Tree otherwise) {
    return of(Control.IF, then.type, condition, then, otherwise);
  }

  public static Tree loop(Tree condition, Tree body) {
    return of(Control.WHILE, void.class, condition, body);
  }

  public static Tree not(Tree condition) {
    return of(Control.NOT, boolean.class, condition);
  }

  /** Leaves the routine with a value, which may be void. */
  public static Tree leave(Tree result) {
    return of(Control.RETURN, void.class, result);
  }
}
