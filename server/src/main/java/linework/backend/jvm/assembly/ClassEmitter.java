package linework.backend.jvm.assembly;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * Writes one class. A class file cannot hold objects, so the class gets a field for each object
 * that its code uses, which {@link LoadedProgram} fills.
 */
final class ClassEmitter {
  private static final int STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

  /** The field that holds an object. */
  private record Field(String name, String descriptor) {}

  private final String name;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Map<String, Object> objects = new HashMap<>();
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
    return new Assembly.ClassFile(name, writer.toByteArray(), objects);
  }

  void pushObject(InstructionAdapter code, Object object, Class<?> type) {
    Field field = fields.get(object);
    if (field == null) {
      String kind = type.getSimpleName().replace("[]", "s");
      field = new Field(kind + "@" + objects.size(), Type.getDescriptor(type));
      fields.put(object, field);
      objects.put(field.name, object);
      writer.visitField(STATIC, field.name, field.descriptor, null, null);
    }
    code.getstatic(name, field.name, field.descriptor);
  }
}
