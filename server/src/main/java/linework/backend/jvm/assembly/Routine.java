package linework.backend.jvm.assembly;

import java.util.List;
import org.objectweb.asm.Type;

/** A static method. It gets its body after it is made, so that routines can call each other. */
public final class Routine extends Member {
  final List<Local> parameters;
  final Class<?> result;
  private final String descriptor;
  Tree body = Tree.NOTHING;

  public Routine(String name, List<Local> parameters, Class<?> result) {
    super(name);
    this.parameters = parameters;
    this.result = result;
    StringBuilder text = new StringBuilder("(");
    for (Local parameter : parameters) {
      text.append(Type.getDescriptor(parameter.type));
    }
    this.descriptor = text.append(')').append(Type.getDescriptor(result)).toString();
  }

  public List<Local> parameters() {
    return parameters;
  }

  /** Gives it a body. If that has a value, the value is the result. */
  public void define(Tree tree) {
    body = tree;
  }

  @Override
  String descriptor() {
    return descriptor;
  }

  @Override
  int size() {
    return body.size() + 6 * (1 + parameters.size());
  }
}
