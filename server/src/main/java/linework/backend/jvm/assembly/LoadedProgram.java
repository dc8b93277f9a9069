package linework.backend.jvm.assembly;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one program, which hold objects only while they run. Only a full collection
 * unloads a class, so each collection before that would copy all that the class's fields reach,
 * such as the scene of a run that has long ended.
 */
public final class LoadedProgram implements Runnable {
  /** A static field, and the object with which a run starts: null for a program's global. */
  private record Holder(Field field, @Nullable Object object) {}

  private final List<Holder> holders = new ArrayList<>();
  private final Method start;

  LoadedProgram(List<Assembly.ClassFile> files, Routine entry) throws ReflectiveOperationException {
    Loader loader = new Loader(files);
    for (Assembly.ClassFile file : files) {
      for (Field field : loader.loadClass(file.name()).getFields()) {
        if (!field.getType().isPrimitive()) {
          holders.add(new Holder(field, file.objects().get(field.getName())));
        }
      }
    }
    start = loader.loadClass(entry.owner).getMethod(entry.name);
  }

  @Override
  public void run() {
    run(UnaryOperator.identity());
  }

  /** Runs with other objects in place of those that the code was compiled with. */
  public void run(UnaryOperator<Object> instead) {
    try {
      fillAndRun(instead);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError("a generated member is not public", e);
    }
  }

  private void fillAndRun(UnaryOperator<Object> instead)
      throws IllegalAccessException, InvocationTargetException {
    try {
      for (Holder holder : holders) {
        holder.field.set(null, holder.object == null ? null : instead.apply(holder.object));
      }
      start.invoke(null);
    } finally {
      for (Holder holder : holders) {
        holder.field.set(null, null);
      }
    }
  }

  private static final class Loader extends ClassLoader {
    Loader(List<Assembly.ClassFile> files) {
      super(Assembly.class.getClassLoader());
      for (Assembly.ClassFile file : files) {
        defineClass(file.name(), file.bytes(), 0, file.bytes().length);
      }
    }
  }
}
