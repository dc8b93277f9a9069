package linework.drawing.lsystem;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;
import linework.drawing.lsystem.LSystem.Use;

/**
 * A count over an L-system's expansion. Each letter's count at one depth is a sum of counts at the
 * depth before, so a depth is one multiplication by a matrix, and squaring that matrix doubles the
 * depths that it covers.
 */
final class Recurrence {
  /** The additions after which counting gives up. Only huge alphabets at huge depths get there. */
  private static final long EFFORT = 20_000_000;

  /** One row of a sparse matrix. */
  private static final class Row {
    final int[] columns;
    final long[] factors;

    Row(int[] columns, long[] factors) {
      this.columns = columns;
      this.factors = factors;
    }
  }

  // The state is each letter's count, and then these three.
  private final int one;
  private final int whole;
  private final int running;

  private final Row[] step;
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
    step = new Row[running + 1];
    atDepthZero = new long[running + 1];
    for (int i = 0; i < one; i++) {
      Rule rule = alphabet.get(i).rule();
      step[i] = rule == null ? sumOf(i) : sumOf(rule, ofRewrite);
      atDepthZero[i] = ofFinal.applyAsLong(alphabet.get(i));
    }
    // These two lag: `whole` counts the depth before, and `running` sums those before that.
    step[whole] = sumOf(system.start(), 0);
    step[running] = sumOf(running, whole);
    step[one] = sumOf(one);
    atDepthZero[one] = 1;
  }

  long at(int depth) {
    return after(depth + 1L)[whole];
  }

  /** The sum over the depths from 1 to this one. */
  long sumUpTo(int depth) {
    long fromZero = after(depth + 2L)[running];
    return fromZero == ExpansionSize.COUNTLESS ? fromZero : fromZero - at(0);
  }

  private long[] after(long steps) {
    long[] state = atDepthZero;
    Row[] power = step;
    long effort = 0;
    for (long left = steps; left > 0; ) {
      long applying = entries(power);
      long squaring = costOfSquaring(power);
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
        Arrays.fill(state, ExpansionSize.COUNTLESS);
        break;
      }
    }
    return state;
  }

  private static long[] apply(Row[] matrix, long[] state) {
    long[] next = new long[state.length];
    for (int i = 0; i < next.length; i++) {
      Row row = matrix[i];
      for (int k = 0; k < row.columns.length; k++) {
        next[i] = plus(next[i], times(row.factors[k], state[row.columns[k]]));
      }
    }
    return next;
  }

  private static Row[] square(Row[] matrix) {
    Row[] result = new Row[matrix.length];
    long[] sums = new long[matrix.length];
    int[] used = new int[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      int count = 0;
      for (int k = 0; k < matrix[i].columns.length; k++) {
        Row inner = matrix[matrix[i].columns[k]];
        for (int j = 0; j < inner.columns.length; j++) {
          int column = inner.columns[j];
          long term = times(matrix[i].factors[k], inner.factors[j]);
          if (sums[column] == 0 && term != 0) {
            used[count++] = column;
          }
          sums[column] = plus(sums[column], term);
        }
      }
      result[i] = new Row(Arrays.copyOf(used, count), new long[count]);
      for (int k = 0; k < count; k++) {
        result[i].factors[k] = sums[used[k]];
        sums[used[k]] = 0;
      }
    }
    return result;
  }

  private static long entries(Row[] matrix) {
    long entries = 0;
    for (Row row : matrix) {
      entries += row.columns.length;
    }
    return entries;
  }

  private static long costOfSquaring(Row[] matrix) {
    long cost = 0;
    for (Row row : matrix) {
      for (int column : row.columns) {
        cost += matrix[column].columns.length;
      }
    }
    return cost;
  }

  private Row sumOf(Rule rule, long constant) {
    List<Use> letters = rule.letters();
    int[] columns = new int[letters.size() + 1];
    Arrays.setAll(columns, i -> i < letters.size() ? letters.get(i).letter() : one);
    Row row = sumOf(columns);
    row.factors[letters.size()] = constant;
    return row;
  }

  private static Row sumOf(int... columns) {
    long[] factors = new long[columns.length];
    Arrays.fill(factors, 1);
    return new Row(columns, factors);
  }

  private static long plus(long a, long b) {
    return a + b < 0 ? ExpansionSize.COUNTLESS : a + b;
  }

  static long times(long a, long b) {
    return Math.multiplyHigh(a, b) != 0 || a * b < 0 ? ExpansionSize.COUNTLESS : a * b;
  }
}
