package linework.drawing.lsystem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;

/**
 * A count over an L-system's expansion. Each letter's count at one depth is a sum of counts at the
 * depth before, so a depth is one multiplication by a matrix, and squaring that matrix doubles the
 * depths that it covers.
 */
final class Recurrence {
  /** The additions after which counting gives up. Only huge alphabets at huge depths get there. */
  private static final long EFFORT = 20_000_000;

  /** An entry of a sparse matrix, each row of which is a list of terms. */
  private record Term(int column, long factor) {}

  // The state is each letter's count, and then these three.
  private final int one;
  private final int whole;
  private final int running;

  private final Term[][] step;
  private final long[] atDepthZero;

  /**
   * Defines a count.
   *
   * @param ofFinal what a letter counts when it is not rewritten any further
   * @param ofRewrite what each rewriting counts
   */
  Recurrence(LSystem system, ToLongFunction<Letter> ofFinal, long ofRewrite) {
    List<Letter> alphabet = system.alphabet();
    one = alphabet.size();
    whole = one + 1;
    running = one + 2;
    step = new Term[running + 1][];
    atDepthZero = new long[running + 1];
    for (int i = 0; i < one; i++) {
      Rule rule = alphabet.get(i).onlyRule();
      step[i] = rule == null ? new Term[] {new Term(i, 1)} : sumOf(rule, ofRewrite);
      atDepthZero[i] = ofFinal.applyAsLong(alphabet.get(i));
    }
    // These two lag: `whole` counts the depth before, and `running` sums those before that.
    step[whole] = sumOf(system.start(), 0);
    step[running] = new Term[] {new Term(running, 1), new Term(whole, 1)};
    step[one] = new Term[] {new Term(one, 1)};
    atDepthZero[one] = 1;
  }

  long at(int depth) {
    return after(depth + 1L, whole);
  }

  /** The sum over the depths from 1 to this one. */
  long sumUpTo(int depth) {
    long fromZero = after(depth + 2L, running);
    return fromZero == ExpansionSize.COUNTLESS ? fromZero : fromZero - at(0);
  }

  /** One count of the state after some steps. It squares the matrix while that saves work. */
  private long after(long steps, int wanted) {
    long[] state = atDepthZero;
    Term[][] power = step;
    long effort = 0;
    for (long left = steps; left > 0; ) {
      long applying = 0;
      long squaring = 0;
      for (Term[] row : power) {
        for (Term term : row) {
          applying++;
          squaring += power[term.column].length;
        }
      }
      if (left % 2 == 0 && squaring < times(left / 2, applying) && effort + squaring <= EFFORT) {
        power = square(power);
        left /= 2;
        effort += squaring;
      } else {
        state = apply(power, state);
        left--;
        effort += applying;
      }
      if (effort > 2 * EFFORT) {
        return ExpansionSize.COUNTLESS;
      }
    }
    return state[wanted];
  }

  private static long[] apply(Term[][] matrix, long[] state) {
    long[] next = new long[state.length];
    for (int i = 0; i < next.length; i++) {
      for (Term term : matrix[i]) {
        next[i] = plus(next[i], times(term.factor, state[term.column]));
      }
    }
    return next;
  }

  private static Term[][] square(Term[][] matrix) {
    Term[][] result = new Term[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      Map<Integer, Long> sums = new HashMap<>();
      for (Term outer : matrix[i]) {
        for (Term inner : matrix[outer.column]) {
          sums.merge(inner.column, times(outer.factor, inner.factor), Recurrence::plus);
        }
      }
      result[i] =
          sums.entrySet().stream()
              .map(sum -> new Term(sum.getKey(), sum.getValue()))
              .toArray(Term[]::new);
    }
    return result;
  }

  private Term[] sumOf(Rule rule, long constant) {
    Term[] row = new Term[rule.letters().size() + 1];
    Arrays.setAll(
        row,
        i -> i == 0 ? new Term(one, constant) : new Term(rule.letters().get(i - 1).letter(), 1));
    return row;
  }

  private static long plus(long a, long b) {
    return a + b < 0 ? ExpansionSize.COUNTLESS : a + b;
  }

  static long times(long a, long b) {
    return Math.multiplyHigh(a, b) != 0 || a * b < 0 ? ExpansionSize.COUNTLESS : a * b;
  }
}
