package linework.backend.jvm.assembly;

import java.util.LinkedHashMap;
import java.util.Map;
import linework.backend.jvm.assembly.Action.Control;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** Flattens one routine's tree into instructions. */
final class MethodEmitter {
  private final InstructionAdapter code;
  private final ClassEmitter owner;
  private final Map<Local, Integer> slots = new LinkedHashMap<>();
  private int slotCount;

  /** False after a return, where any code would be dead. */
  private boolean reachable = true;

  MethodEmitter(MethodVisitor method, ClassEmitter owner) {
    this.code = new InstructionAdapter(method);
    this.owner = owner;
  }

  void emit(Routine routine) {
    routine.parameters.forEach(this::slot);
    Label start = new Label();
    Label end = new Label();
    code.visitCode();
    code.mark(start);
    emit(routine.body);
    if (reachable) {
      if (routine.body.type() == void.class) {
        emit(Tree.zero(routine.result));
      }
      code.areturn(Type.getType(routine.result));
    }
    code.mark(end);
    slots.forEach(
        (local, slot) ->
            code.visitLocalVariable(
                local.name, Type.getDescriptor(local.type), null, start, end, slot));
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  private void emit(Tree tree) {
    if (!reachable) {
      return;
    }
    if (tree.action() instanceof Action.Test || tree.action() == Control.NOT) {
      emitIf(tree, Tree.TRUE, Tree.FALSE);
    } else if (tree.action() == Control.IF) {
      emitIf(tree.operand(0), tree.operand(1), tree.operand(2));
    } else if (tree.action() == Control.WHILE) {
      emitWhile(tree.operand(0), tree.operand(1));
    } else {
      emitOperands(tree);
      emitInstruction(tree);
    }
  }

  private void emitOperands(Tree tree) {
    for (Tree operand : tree.operands()) {
      emit(operand);
    }
  }

  private void emitInstruction(Tree tree) {
    Action action = tree.action();
    if (action instanceof Action.Push push) {
      push(push.value());
    } else if (action instanceof Action.Share share) {
      owner.pushObject(code, share.value(), tree.type());
    } else if (action instanceof Action.Load load) {
      code.load(slot(load.local()), Type.getType(load.local().type));
    } else if (action instanceof Action.Store store) {
      code.store(slot(store.local()), Type.getType(store.local().type));
    } else if (action instanceof Action.Plain plain) {
      code.visitInsn(plain.opcode());
    } else if (action instanceof Action.Invoke invoke) {
      code.visitMethodInsn(
          invoke.opcode(), invoke.owner(), invoke.name(), invoke.descriptor(), false);
    } else if (action instanceof Action.Access access) {
      Global global = access.global();
      code.visitFieldInsn(access.opcode(), global.owner, global.name, global.descriptor());
    } else if (action instanceof Action.Call call) {
      code.invokestatic(
          call.routine().owner, call.routine().name, call.routine().descriptor(), false);
    } else if (action instanceof Action.Cast) {
      code.checkcast(Type.getType(tree.type()));
    } else if (action instanceof Action.NewArray) {
      code.newarray(Type.getType(tree.type().componentType()));
    } else if (action == Control.RETURN) {
      code.areturn(Type.getType(tree.operand(0).type()));
      reachable = false;
    }
  }

  private void push(Number number) {
    if (number instanceof Integer value) {
      code.iconst(value);
    } else if (number instanceof Long value) {
      code.lconst(value);
    } else if (number instanceof Float value) {
      code.fconst(value);
    } else {
      code.dconst(number.doubleValue());
    }
  }

  private void emitIf(Tree condition, Tree then, Tree otherwise) {
    Label orElse = new Label();
    Label end = new Label();
    jumpIf(false, condition, orElse);
    emit(then);
    boolean thenGoesOn = reachable;
    if (thenGoesOn && otherwise.size() > 0) {
      code.goTo(end);
    }
    code.mark(orElse);
    reachable = true;
    emit(otherwise);
    code.mark(end);
    reachable |= thenGoesOn;
  }

  private void emitWhile(Tree condition, Tree body) {
    Label top = new Label();
    Label end = new Label();
    code.mark(top);
    jumpIf(false, condition, end);
    emit(body);
    if (reachable) {
      code.goTo(top);
    }
    code.mark(end);
    reachable = true;
  }

  /** Jumps when a condition has the wanted value, without ever pushing that value. */
  private void jumpIf(boolean wanted, Tree condition, Label target) {
    if (condition.action() instanceof Action.Test test) {
      emitOperands(condition);
      code.visitJumpInsn(wanted ? test.jump() : opposite(test.jump()), target);
    } else if (condition.action() == Control.NOT) {
      jumpIf(!wanted, condition.operand(0), target);
    } else {
      emit(condition);
      code.visitJumpInsn(wanted ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }
  }

  /** The jump instructions come in opposite pairs, starting from {@code IFEQ} and {@code IFNE}. */
  private static int opposite(int jump) {
    return Opcodes.IFEQ + ((jump - Opcodes.IFEQ) ^ 1);
  }

  private int slot(Local local) {
    Integer slot = slots.get(local);
    if (slot == null) {
      slot = slotCount;
      slots.put(local, slot);
      slotCount += local.type == long.class || local.type == double.class ? 2 : 1;
    }
    return slot;
  }
}
