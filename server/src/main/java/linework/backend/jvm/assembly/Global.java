package linework.backend.jvm.assembly;

import org.objectweb.asm.Type;

/** A static field. */
public final class Global extends Member {
  final Class<?> type;

  public Global(String name, Class<?> type) {
    super(name);
    this.type = type;
  }

  @Override
  String descriptor() {
    return Type.getDescriptor(type);
  }

  @Override
  int size() {
    return 6;
  }
}
