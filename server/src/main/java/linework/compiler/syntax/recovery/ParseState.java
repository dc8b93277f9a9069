package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.compiler.syntax.recovery.Automaton.Move;
import linework.compiler.syntax.recovery.Automaton.Point;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.TokenTypes;
import org.jspecify.annotations.Nullable;

/**
 * The parser's state after some tokens. ANTLR's parser cannot be stopped and tried with two
 * different next tokens; this can, as it never changes. Equal states are one object that remembers
 * its successors, so trying a repair costs an array look-up for each token.
 */
public final class ParseState {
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

    /** The next place that may take a token, if this rule may end here. */
    @Nullable Stack outer() {
      return point.mayEndRule ? below : null;
    }
  }

  private record Link(Point point, @Nullable Stack below) {}

  /** What the states of one text share. */
  private record Pool(
      Automaton automaton,
      TokenTypes types,
      Map<Link, Stack> stacks,
      Map<List<Stack>, ParseState> states) {
    Stack push(Point point, @Nullable Stack below) {
      return stacks.computeIfAbsent(new Link(point, below), link -> new Stack(point, below));
    }

    ParseState state(List<Stack> readings) {
      return states.computeIfAbsent(readings, key -> new ParseState(this, key));
    }
  }

  private final Pool pool;

  /** The ways to read the tokens so far, the grammar's first choice first. */
  private final List<Stack> readings;

  private final BitSet accepted = new BitSet();
  private final @Nullable ParseState[] successors;
  private boolean betweenStatements;
  private int @Nullable [] expected;

  private ParseState(Pool pool, List<Stack> readings) {
    this.pool = pool;
    this.readings = readings;
    this.successors = new ParseState[pool.types.size()];
    for (Stack reading : readings) {
      for (Stack stack = reading; stack != null; stack = stack.outer()) {
        accepted.or(stack.point.types);
        betweenStatements |= stack.point.mayStartStatement;
      }
    }
  }

  static ParseState empty(Automaton automaton, TokenTypes tokenTypes) {
    Pool pool = new Pool(automaton, tokenTypes, new HashMap<>(), new HashMap<>());
    return pool.state(List.of(pool.push(automaton.start(), null)));
  }

  boolean accepts(int type) {
    return accepted.get(type);
  }

  /** Whether a sign such as {@code ,}, or a lexer rule, may follow. The language may lack it. */
  boolean accepts(String spelling) {
    return pool.types.has(spelling) && accepts(pool.types.type(spelling));
  }

  /** The types of token that may follow, other than the end of the text. */
  int[] expected() {
    if (expected == null) {
      expected = accepted.stream().filter(type -> type != ParserToken.END).toArray();
    }
    return expected;
  }

  /** Whether a statement, or an item at the top of the file, may start here. */
  boolean isBetweenStatements() {
    return betweenStatements;
  }

  /** Whether only a definition may start here. In Firefly that is nowhere. */
  boolean isOutsideFunctions() {
    return accepts(ParserToken.END) && !accepts("INTEGER");
  }

  /** How many rules are open. */
  int depth() {
    return readings.get(0).depth;
  }

  /** The state after one more token, or null if no program starts that way. */
  @Nullable ParseState then(int type) {
    if (successors[type] == null && accepts(type)) {
      successors[type] = pool.state(advance(type, /* misplaced= */ false));
    }
    return successors[type];
  }

  @Nullable ParseState then(List<ParserToken> tokens) {
    ParseState state = this;
    for (int i = 0; i < tokens.size() && state != null; i++) {
      state = state.then(tokens.get(i).type());
    }
    return state;
  }

  /** The state after a token that may also start misplaced code. No repair ever does that. */
  @Nullable ParseState thenAnywhere(int type) {
    List<Stack> next = advance(type, /* misplaced= */ true);
    return next.isEmpty() ? null : pool.state(next);
  }

  /** The types of the fewest tokens that complete the program, or the first few of them. */
  List<Integer> completion(int most) {
    ShortestCompletions completions = pool.automaton.completions();
    Stack shortest = readings.get(0);
    for (Stack reading : readings) {
      if (costToEnd(reading) < costToEnd(shortest)) {
        shortest = reading;
      }
    }
    List<Integer> types = new ArrayList<>();
    for (Stack stack = shortest; stack != null && types.size() < most; stack = stack.below) {
      completions.finish(stack.point.state, types);
    }
    types.removeIf(type -> type == ParserToken.END);
    return types;
  }

  private int costToEnd(Stack reading) {
    int cost = 0;
    for (Stack stack = reading; stack != null; stack = stack.below) {
      cost += pool.automaton.completions().cost(stack.point.state);
    }
    return cost;
  }

  private List<Stack> advance(int type, boolean misplaced) {
    List<Stack> next = new ArrayList<>();
    for (Stack reading : readings) {
      for (Stack stack = reading; stack != null; stack = stack.outer()) {
        take(type, misplaced, stack, next);
      }
    }
    return next;
  }

  private void take(int type, boolean misplaced, Stack stack, List<Stack> next) {
    for (Move move : stack.point.moves) {
      if (move.type() == type
          && (misplaced || !move.misplaced())
          && !isTaken(move.target(), next)) {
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
   * else} goes with the nearest {@code if}, and an expression takes all the tokens that it can.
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
