package linework.backend.jvm.assembly;

import java.util.ArrayList;
import java.util.List;
import linework.backend.jvm.assembly.Action.Control;

/** Marks the subtrees of a large tree that should be methods of their own. */
final class Splitter {
  private static final int CALL_SIZE = Control.PART.size();

  private final int partSize;
  private final Runnable poll;

  Splitter(int partSize, Runnable poll) {
    this.poll = poll;
    this.partSize = partSize;
  }

  /**
   * Works from the leaves up, so small loops stay whole, and no part ends up much larger than the
   * part size.
   */
  Tree split(Tree tree) {
    if (tree.size() <= partSize) {
      return tree;
    }
    List<Tree> operands = new ArrayList<>(tree.operands().size());
    for (Tree operand : tree.operands()) {
      operands.add(split(operand));
    }
    Tree smaller = tree.with(operands);
    return tree.action() == Control.SEQUENCE ? inRuns(smaller) : withoutLargest(smaller);
  }

  /** Makes parts of runs of steps, and of runs of those parts if they are still too many. */
  private Tree inRuns(Tree sequence) {
    while (sequence.size() > Math.max(partSize, 3 * CALL_SIZE)) {
      List<Tree> parts = new ArrayList<>();
      List<Tree> run = new ArrayList<>();
      int size = 0;
      for (Tree step : sequence.operands()) {
        if (size + step.size() > partSize && size >= 2 * CALL_SIZE) {
          parts.add(part(Tree.sequence(run)));
          run = new ArrayList<>();
          size = 0;
        }
        run.add(step);
        size += step.size();
      }
      parts.add(part(Tree.sequence(run)));
      sequence = sequence.with(parts);
    }
    return sequence;
  }

  private Tree withoutLargest(Tree tree) {
    while (tree.size() > partSize && !tree.operands().isEmpty()) {
      int largest = 0;
      for (int i = 1; i < tree.operands().size(); i++) {
        if (tree.operand(i).size() > tree.operand(largest).size()) {
          largest = i;
        }
      }
      if (tree.operand(largest).size() <= CALL_SIZE) {
        break;
      }
      List<Tree> operands = new ArrayList<>(tree.operands());
      operands.set(largest, part(operands.get(largest)));
      tree = tree.with(operands);
    }
    return tree;
  }

  private Tree part(Tree tree) {
    poll.run();
    return new Tree(Control.PART, tree.type(), List.of(tree), CALL_SIZE);
  }
}
