package linework.backend.jvm.assembly;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * Writes one class. A class file cannot hold objects, so the class asks its loader for those that
 * its code uses, and keeps them in final fields.
 */
final class ClassEmitter {
  private static final int STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

  /** The field that holds an object. */
  private record Field(String name, Type type) {}

  private final String name;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final List<Object> objects = new ArrayList<>();
  private final IdentityHashMap<Object, Field> fields = new IdentityHashMap<>();

  ClassEmitter(String name) {
    this.name = name;
    writer.visit(
        Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, name, null, "java/lang/Object", null);
  }

  Assembly.ClassFile emit(List<Member> members) {
    for (Member member : members) {
      if (member instanceof Routine routine) {
        new MethodEmitter(
                writer.visitMethod(STATIC, member.name, member.descriptor(), null, null), this)
            .emit(routine);
      } else {
        writer.visitField(STATIC, member.name, member.descriptor(), null, null);
      }
    }
    emitInitializer();
    return new Assembly.ClassFile(name, writer.toByteArray(), objects);
  }

  void pushObject(InstructionAdapter code, Object object, Class<?> type) {
    Field field = fields.get(object);
    if (field == null) {
      field =
          new Field(
              type.getSimpleName().replace("[]", "s") + "#" + objects.size(), Type.getType(type));
      fields.put(object, field);
      objects.add(object);
    }
    code.getstatic(name, field.name, field.type.getDescriptor());
  }

  private void emitInitializer() {
    InstructionAdapter code =
        new InstructionAdapter(
            writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null));
    code.visitCode();
    code.tconst(Type.getObjectType(name));
    code.invokevirtual("java/lang/Class", "getClassLoader", "()Ljava/lang/ClassLoader;", false);
    code.aconst(name);
    code.invokeinterface(
        Type.getInternalName(Function.class), "apply", "(Ljava/lang/Object;)Ljava/lang/Object;");
    code.checkcast(Type.getType(Object[].class));
    for (int i = 0; i < objects.size(); i++) {
      Field field = Objects.requireNonNull(fields.get(objects.get(i)));
      writer.visitField(
          STATIC | Opcodes.ACC_FINAL, field.name, field.type.getDescriptor(), null, null);
      code.dup();
      code.iconst(i);
      code.aload(InstructionAdapter.OBJECT_TYPE);
      code.checkcast(field.type);
      code.putstatic(name, field.name, field.type.getDescriptor());
    }
    code.areturn(Type.VOID_TYPE);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
