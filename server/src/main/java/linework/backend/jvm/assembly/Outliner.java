package linework.backend.jvm.assembly;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import linework.backend.jvm.assembly.Action.Control;

/**
 * Moves the parts that {@link Splitter} marked in one routine to routines of their own. Locals that
 * several parts use move to a frame, which is one array for each type, passed to every part.
 */
final class Outliner {
  /** Where a local is in the frame. */
  private record Slot(Local array, int index) {}

  /** One array of the frame. */
  private static final class Shelf {
    final Local array;
    int length;

    Shelf(Class<?> type) {
      array = new Local("frame", type);
    }
  }

  private final Routine routine;
  private final Runnable poll;
  private final Local result;
  private final IdentityHashMap<Local, Tree> firstUser = new IdentityHashMap<>();
  private final IdentityHashMap<Local, Slot> slots = new IdentityHashMap<>();
  private final Map<Class<?>, Shelf> shelves = new LinkedHashMap<>();
  private final List<Routine> parts = new ArrayList<>();

  private Outliner(Routine routine, Runnable poll) {
    this.poll = poll;
    this.routine = routine;
    this.result = new Local("result", routine.result);
  }

  /** Gives the routine the marked body without its parts, and returns the parts. */
  static List<Routine> outline(Routine routine, Tree marked, Runnable poll) {
    Outliner outliner = new Outliner(routine, poll);
    outliner.planFrame(marked);
    routine.define(Tree.sequence(outliner.makeFrame(), outliner.rewrite(marked, false)));
    return outliner.parts;
  }

  private void planFrame(Tree body) {
    for (Local parameter : routine.parameters) {
      firstUser.put(parameter, Tree.NOTHING);
    }
    if (result.type != void.class) {
      moveToFrame(result);
    }
    findSharedLocals(body, Tree.NOTHING);
  }

  @SuppressWarnings("ReferenceEquality") // Two parts can be equal, and still be two methods.
  private void findSharedLocals(Tree tree, Tree part) {
    Local local =
        tree.action() instanceof Action.Load load
            ? load.local()
            : tree.action() instanceof Action.Store store ? store.local() : null;
    if (local != null) {
      Tree first = firstUser.putIfAbsent(local, part);
      if (first != null && first != part && !slots.containsKey(local)) {
        moveToFrame(local);
      }
    }
    for (Tree operand : tree.operands()) {
      findSharedLocals(operand, tree.action() == Control.PART ? tree : part);
    }
  }

  private void moveToFrame(Local local) {
    Shelf shelf = shelves.computeIfAbsent(Tree.arrayFor(local.type), Shelf::new);
    slots.put(local, new Slot(shelf.array, shelf.length++));
  }

  private Tree makeFrame() {
    List<Tree> steps = new ArrayList<>();
    for (Shelf shelf : shelves.values()) {
      steps.add(Tree.store(shelf.array, Tree.newArray(shelf.array.type, shelf.length)));
    }
    for (Local parameter : routine.parameters) {
      if (slots.containsKey(parameter)) {
        steps.add(store(parameter, Tree.load(parameter)));
      }
    }
    return Tree.sequence(steps);
  }

  private Tree rewrite(Tree tree, boolean inPart) {
    Action action = tree.action();
    if (action == Control.PART) {
      return callOfPart(tree.operand(0), inPart);
    }
    if (action instanceof Action.Load load) {
      return load(load.local());
    }
    if (tree.operands().isEmpty()) {
      return tree;
    }
    List<Tree> operands = new ArrayList<>(tree.operands().size());
    for (Tree operand : tree.operands()) {
      operands.add(rewrite(operand, inPart));
    }
    if (action instanceof Action.Store store) {
      return store(store.local(), operands.get(0));
    }
    if (action == Control.RETURN && inPart) {
      Tree value = operands.get(0);
      return Tree.sequence(
          result.type == void.class ? value : store(result, value), Tree.leave(Tree.TRUE));
    }
    return tree.with(operands);
  }

  /** A part that can return from the whole routine tells its caller whether it did. */
  private Tree callOfPart(Tree tree, boolean inPart) {
    poll.run();
    Tree body = rewrite(tree, true);
    boolean returns = hasReturn(body);
    List<Local> frame = shelves.values().stream().map(shelf -> shelf.array).toList();
    Routine part =
        new Routine(
            routine.name + "$part" + parts.size(), frame, returns ? boolean.class : tree.type());
    part.define(body);
    parts.add(part);

    Tree call = Tree.call(part, frame.stream().map(Tree::load).toList());
    if (!returns) {
      return call;
    }
    Tree passedOn = inPart ? Tree.TRUE : result.type == void.class ? Tree.NOTHING : load(result);
    return Tree.choose(call, Tree.leave(passedOn), Tree.NOTHING);
  }

  private static boolean hasReturn(Tree tree) {
    for (Tree operand : tree.operands()) {
      if (hasReturn(operand)) {
        return true;
      }
    }
    return tree.action() == Control.RETURN;
  }

  private Tree load(Local local) {
    Slot slot = slots.get(local);
    return slot == null
        ? Tree.load(local)
        : Tree.element(Tree.load(slot.array), slot.index).as(local.type);
  }

  private Tree store(Local local, Tree value) {
    Slot slot = slots.get(local);
    return slot == null
        ? Tree.store(local, value)
        : Tree.setElement(Tree.load(slot.array), slot.index, value);
  }
}
