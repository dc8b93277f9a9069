package linework.backend.jvm;

import java.util.ArrayList;
import java.util.List;
import linework.backend.jvm.assembly.Local;
import linework.backend.jvm.assembly.Routine;
import linework.backend.jvm.assembly.Tree;
import linework.compiler.ir.Function;
import linework.compiler.ir.Variable;
import org.jspecify.annotations.Nullable;

/**
 * How a function is called. After its own arguments it takes the depth of the call and, if it is
 * from the library, the place of the user's call that led to it.
 */
final class CallingConvention {
  /** A function with more parameters takes them as one array of cells. The JVM allows 255 slots. */
  private static final int MOST_PARAMETERS = 32;

  final Routine routine;
  final Local depth = new Local("depth", int.class);
  final @Nullable Local place;
  final List<Variable> parameters;

  CallingConvention(Function function) {
    this.parameters = function.parameters();
    this.place = function.id().library() ? new Local("place", long.class) : null;

    List<Local> locals = new ArrayList<>();
    if (isPacked()) {
      locals.add(new Local("arguments", Object[].class));
    } else {
      parameters.forEach(parameter -> locals.add(new Local(parameter.name(), passedAs(parameter))));
    }
    locals.add(depth);
    if (place != null) {
      locals.add(place);
    }
    this.routine = new Routine(function.id().name(), locals, Values.classOf(function.result()));
  }

  boolean takesCell(Variable parameter) {
    return isPacked() || parameter.storage() == Variable.Storage.REFERENCE;
  }

  /** Inside the function, the value or the cell that was passed for a parameter. */
  Tree argument(int index) {
    return isPacked()
        ? Tree.element(Tree.load(routine.parameters().get(0)), index)
            .as(passedAs(parameters.get(index)))
        : Tree.load(routine.parameters().get(index));
  }

  Tree call(List<Tree> arguments, Tree calleeDepth, Tree callerPlace) {
    List<Tree> all =
        new ArrayList<>(isPacked() ? List.of(Tree.arrayOf(Object[].class, arguments)) : arguments);
    all.add(calleeDepth);
    if (place != null) {
      all.add(callerPlace);
    }
    return Tree.call(routine, all);
  }

  boolean isPacked() {
    return parameters.size() > MOST_PARAMETERS;
  }

  private Class<?> passedAs(Variable parameter) {
    Class<?> type = Values.classOf(parameter.type());
    return takesCell(parameter) ? Tree.arrayFor(type) : type;
  }
}
