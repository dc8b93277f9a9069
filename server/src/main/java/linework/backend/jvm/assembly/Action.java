package linework.backend.jvm.assembly;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What one node of a {@link Tree} does. Most run after their operands, as one instruction. */
public sealed interface Action {
  /** About how many bytes of code it takes, apart from its operands. */
  default int size() {
    return 3;
  }

  /** The actions that decide for themselves when their operands run. */
  enum Control implements Action {
    /** All operands in order. Only the last may have a value. */
    SEQUENCE(0),
    /** A condition, and what to do when it holds and when it does not. */
    IF(6),
    /** A condition and a body. */
    WHILE(6),
    NOT(8),
    /** The result, if there is one. */
    RETURN(1),
    /** Marks an operand that is about to become a method of its own. */
    PART(24);

    private final int size;

    Control(int size) {
      this.size = size;
    }

    @Override
    public int size() {
      return size;
    }
  }

  /** Pushes a number. */
  record Push(Number value) implements Action {}

  /** Pushes an object that exists already. It is kept in a static field. */
  record Share(Object value) implements Action {
    @Override
    public int size() {
      return 6;
    }
  }

  /** Reads a local. */
  record Load(Local local) implements Action {}

  /** Writes a local. */
  record Store(Local local) implements Action {}

  /** Reads or writes a global. */
  record Access(int opcode, Global global) implements Action {}

  /** An instruction that is nothing but its opcode. */
  record Plain(int opcode) implements Action {
    @Override
    public int size() {
      return 1;
    }
  }

  /** A boolean, which is true when the jump instruction would jump. */
  record Test(int jump) implements Action {
    @Override
    public int size() {
      return 8;
    }
  }

  /** Casts to the node's type. */
  record Cast() implements Action {}

  /** Makes an array of the node's type. */
  record NewArray() implements Action {}

  /** Calls generated code. */
  record Call(Routine routine) implements Action {}

  /** Calls a public method of a public class. */
  record Invoke(int opcode, String owner, String name, String descriptor, Class<?> result)
      implements Action {
    public static Invoke of(Method method) {
      return new Invoke(
          Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
          Type.getInternalName(method.getDeclaringClass()),
          method.getName(),
          Type.getMethodDescriptor(method),
          method.getReturnType());
    }
  }
}
