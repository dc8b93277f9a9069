package linework.backend.jvm;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.backend.jvm.assembly.Action.Invoke;
import linework.backend.jvm.assembly.Tree;
import linework.backend.runtime.World;
import org.jspecify.annotations.Nullable;

/**
 * Calls the runtime's methods by name. A method takes its operands in order, the receiver first. A
 * number is boxed for an {@code Object}. Among the operands it may ask for any part of the {@link
 * World}, and after them for a {@code long place}.
 */
final class Bindings {
  /** One method of a name. */
  private record Overload(Invoke invoke, List<Class<?>> parameters) {}

  private static final ClassValue<Map<String, List<Overload>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Overload>> computeValue(Class<?> owner) {
          return methodsOf(owner);
        }
      };

  private final World world;

  Bindings(World world) {
    this.world = world;
  }

  Tree invoke(Class<?> owner, String name, List<Tree> operands, Tree place) {
    for (Overload overload : METHODS.get(owner).getOrDefault(name, List.of())) {
      List<Tree> arguments = match(overload.parameters, operands, place);
      if (arguments != null) {
        return Tree.invoke(overload.invoke, arguments);
      }
    }
    throw new IllegalArgumentException(
        owner.getName() + " has no " + name + operands.stream().map(Tree::type).toList());
  }

  private @Nullable List<Tree> match(List<Class<?>> parameters, List<Tree> operands, Tree place) {
    List<Tree> arguments = new ArrayList<>(parameters.size());
    int used = 0;
    for (Class<?> parameter : parameters) {
      if (used < operands.size() && parameter.isAssignableFrom(operands.get(used).type())) {
        arguments.add(operands.get(used++));
      } else if (used < operands.size() && parameter == Object.class) {
        arguments.add(operands.get(used++).boxed());
      } else if (used == operands.size() && parameter == place.type()) {
        arguments.add(place);
      } else {
        Object part = world.part(parameter);
        if (part == null) {
          return null;
        }
        arguments.add(Tree.object(part, parameter));
      }
    }
    return used == operands.size() ? arguments : null;
  }

  private static Map<String, List<Overload>> methodsOf(Class<?> owner) {
    Map<String, List<Overload>> methods = new HashMap<>();
    for (Method method : owner.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !method.isBridge()) {
        List<Class<?>> parameters = new ArrayList<>(List.of(method.getParameterTypes()));
        if (!Modifier.isStatic(method.getModifiers())) {
          parameters.add(0, owner);
        }
        methods
            .computeIfAbsent(method.getName(), name -> new ArrayList<>())
            .add(new Overload(Invoke.of(method), parameters));
      }
    }
    return methods;
  }
}
