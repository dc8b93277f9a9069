package linework.lang.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.lang.parse.Automaton.Move;
import linework.lang.parse.Automaton.Point;
import org.jspecify.annotations.Nullable;

/**
 * All that the words so far say about the words that may follow. A generated parser cannot be
 * stopped and tried in two directions; a prefix can, as it never changes. Equal prefixes are one
 * object that remembers its successors, so trying a repair costs an array look-up for each word.
 */
final class Prefix {
  /** A point in the grammar, above the points to go back to. Equal stacks are one object. */
  private static final class Stack {
    final Point point;
    final @Nullable Stack below;
    final int depth;

    Stack(Point point, @Nullable Stack below) {
      this.point = point;
      this.below = below;
      this.depth = below == null ? 1 : below.depth + 1;
    }

    /** The next place that may take a word, if this rule may end here. */
    @Nullable Stack outer() {
      return point.mayEndRule ? below : null;
    }
  }

  private record Link(Point point, @Nullable Stack below) {}

  /** What the prefixes of one text share. */
  private record Pool(
      Automaton automaton, int types, Map<Link, Stack> stacks, Map<List<Stack>, Prefix> prefixes) {
    Stack push(Point point, @Nullable Stack below) {
      return stacks.computeIfAbsent(new Link(point, below), link -> new Stack(point, below));
    }

    Prefix prefix(List<Stack> readings) {
      return prefixes.computeIfAbsent(readings, key -> new Prefix(this, key));
    }
  }

  private final Pool pool;

  /** The ways to read the words so far, the grammar's first choice first. */
  private final List<Stack> readings;

  private final BitSet accepted = new BitSet();
  private final @Nullable Prefix[] successors;
  private boolean betweenStatements;

  private Prefix(Pool pool, List<Stack> readings) {
    this.pool = pool;
    this.readings = readings;
    this.successors = new Prefix[pool.types];
    for (Stack reading : readings) {
      for (Stack stack = reading; stack != null; stack = stack.outer()) {
        accepted.or(stack.point.types);
        betweenStatements |= stack.point.mayStartStatement;
      }
    }
  }

  static Prefix empty(Automaton automaton, Lexicon lexicon) {
    Pool pool = new Pool(automaton, lexicon.size(), new HashMap<>(), new HashMap<>());
    return pool.prefix(List.of(pool.push(automaton.start(), null)));
  }

  boolean accepts(int type) {
    return accepted.get(type);
  }

  /** The types of word that may follow, but for the end. */
  int[] expected() {
    return accepted.stream().filter(type -> type != Word.END).toArray();
  }

  /** Whether a statement, or an item at the top of the file, may start here. */
  boolean isBetweenStatements() {
    return betweenStatements;
  }

  /** How many rules are open. */
  int depth() {
    return readings.get(0).depth;
  }

  /** The prefix that is one word longer, or null if no program starts that way. */
  @Nullable Prefix then(int type) {
    if (successors[type] == null && accepts(type)) {
      successors[type] = pool.prefix(advance(type));
    }
    return successors[type];
  }

  /** The types of the plainest words that make this a whole program, or the first few of them. */
  List<Integer> ending(int most) {
    Endings endings = pool.automaton.endings();
    Stack plainest = readings.get(0);
    for (Stack reading : readings) {
      if (costToEnd(reading) < costToEnd(plainest)) {
        plainest = reading;
      }
    }
    List<Integer> types = new ArrayList<>();
    for (Stack stack = plainest; stack != null && types.size() < most; stack = stack.below) {
      endings.finish(stack.point.state, types);
    }
    types.removeIf(type -> type == Word.END);
    return types;
  }

  private int costToEnd(Stack reading) {
    int cost = 0;
    for (Stack stack = reading; stack != null; stack = stack.below) {
      cost += pool.automaton.endings().cost(stack.point.state);
    }
    return cost;
  }

  private List<Stack> advance(int type) {
    List<Stack> next = new ArrayList<>();
    for (Stack reading : readings) {
      for (Stack stack = reading; stack != null; stack = stack.outer()) {
        if (stack.point.types.get(type)) {
          take(type, stack, next);
        }
      }
    }
    return next;
  }

  private void take(int type, Stack stack, List<Stack> next) {
    for (Move move : stack.point.moves) {
      if (move.type() == type && !isTaken(move.target(), next)) {
        Stack below = stack.below;
        for (Point point : move.returns()) {
          below = pool.push(point, below);
        }
        next.add(pool.push(move.target(), below));
      }
    }
  }

  /**
   * Of two readings that meet at one point the first wins, as in the generated parser: an {@code
   * else} goes with the nearest {@code if}, and an expression takes all the words that it can.
   */
  private boolean isTaken(Point target, List<Stack> next) {
    for (Stack stack : next) {
      if (stack.point == target) {
        return !pool.automaton.isInType(target);
      }
    }
    return false;
  }
}
