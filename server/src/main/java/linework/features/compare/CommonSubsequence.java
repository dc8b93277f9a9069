package linework.features.compare;

import java.util.BitSet;
import linework.base.threads.Cancellation;

/**
 * Finds a longest common subsequence of two rows of symbols, by Hirschberg's halving. Each half is
 * measured 64 symbols at a time, as Crochemore and Hyyrö do. Myers's algorithm, which libraries
 * have, takes the square of the edits, and that is hours for a long text in another order.
 */
final class CommonSubsequence {
  /** A first, quick search pairs symbols only so far from their places. */
  private static final int FIRST_REACH = 64;

  /**
   * Sequences of up to this length are searched in full, and longer ones to {@link #MOST_REACH}.
   */
  private static final int SEARCHED_IN_FULL = 100_000;

  private static final int MOST_REACH = 10_000;

  private final int[] a;
  private final int[] b;
  private final BitSet leftOutOfA = new BitSet();
  private final BitSet leftOutOfB = new BitSet();
  private final int length;

  /** For each symbol, where it is among the 64 of {@link #b} that are being measured. */
  private final long[] places;

  private int marksLeft;

  /** A part of each sequence. */
  private record Range(int aFrom, int aTo, int bFrom, int bTo) {
    int rows() {
      return aTo - aFrom;
    }

    int columns() {
      return bTo - bFrom;
    }

    int middle() {
      return aTo - rows() / 2;
    }
  }

  /** The index in {@link #b} at which a subsequence of some length passes a range's middle. */
  private record Split(int column, int length) {}

  /**
   * @param symbols each symbol is from 0 up to this
   * @param mostMarks once so many symbols are marked as left out, the later ones are not
   */
  CommonSubsequence(int[] a, int[] b, int symbols, int mostMarks) {
    this.a = a;
    this.b = b;
    this.places = new long[symbols];
    this.marksLeft = mostMarks;
    this.length = align(0, a.length, 0, b.length);
  }

  int length() {
    return length;
  }

  BitSet leftOutOfA() {
    return leftOutOfA;
  }

  BitSet leftOutOfB() {
    return leftOutOfB;
  }

  /** Marks what is left out of two ranges, and gives the length of what they have in common. */
  private int align(int aFrom, int aTo, int bFrom, int bTo) {
    int same = 0;
    for (; aFrom < aTo && bFrom < bTo && a[aFrom] == b[bFrom]; aFrom++, bFrom++) {
      same++;
    }
    for (; aFrom < aTo && bFrom < bTo && a[aTo - 1] == b[bTo - 1]; aTo--, bTo--) {
      same++;
    }
    Range range = new Range(aFrom, aTo, bFrom, bTo);
    Split split = bestSplit(range);
    if (split.length == 0) {
      leftOutOfA.set(aFrom, aTo);
      leftOutOfB.set(bFrom, bTo);
      marksLeft -= range.rows() + range.columns();
    } else if (marksLeft > 0) {
      align(aFrom, range.middle(), bFrom, split.column);
      if (marksLeft > 0) {
        align(range.middle(), aTo, split.column, bTo);
      }
    }
    return same + split.length;
  }

  /** No symbol is paired further from its place than there are edits, so those bound the search. */
  private Split bestSplit(Range range) {
    Split first = split(range, FIRST_REACH);
    int edits = range.rows() + range.columns() - 2 * first.length;
    if (edits <= FIRST_REACH || range.rows() <= FIRST_REACH) {
      return first;
    }
    boolean isLong = Math.max(range.rows(), range.columns()) > SEARCHED_IN_FULL;
    return split(range, isLong ? Math.min(edits, MOST_REACH) : edits);
  }

  /**
   * The first of the best splits. For a range of one row, that is just after the column with that
   * row's symbol.
   */
  private Split split(Range range, int reach) {
    BitSet forward = gains(range, range.middle() - range.aFrom, 1, reach);
    BitSet backward = gains(range, range.aTo - range.middle(), -1, reach);
    int length = backward.cardinality();
    Split best = new Split(range.bFrom, length);
    for (int column = 0; column < range.columns(); column++) {
      length += forward.get(column) ? 1 : 0;
      length -= backward.get(range.columns() - 1 - column) ? 1 : 0;
      best = length > best.length ? new Split(range.bFrom + column + 1, length) : best;
    }
    return best;
  }

  /**
   * The columns with which the subsequence that they share with some rows grows longer.
   *
   * @param way 1 to count rows and columns from the range's start, and -1 from its end
   * @param reach how many rows from the range's diagonal a symbol is still paired
   */
  private BitSet gains(Range range, int rows, int way, int reach) {
    int firstRow = way > 0 ? range.aFrom : range.aTo - 1;
    int firstColumn = way > 0 ? range.bFrom : range.bTo - 1;
    double slope = (double) range.rows() / range.columns();
    long[] gains = new long[range.columns() / Long.SIZE + 1];
    byte[] carries = new byte[rows];
    for (int from = 0; from < range.columns(); from += Long.SIZE) {
      Cancellation.check();
      int to = Math.min(from + Long.SIZE, range.columns());
      for (int column = from; column < to; column++) {
        places[b[firstColumn + way * column]] |= 1L << (column - from);
      }
      long unpaired = -1;
      int end = (int) Math.min(rows, to * slope + reach + 1);
      for (int row = (int) Math.max(0, from * slope - reach); row < end; row++) {
        long paired = unpaired & places[a[firstRow + way * row]];
        long sum = unpaired + paired + carries[row];
        carries[row] = (byte) ((paired | (unpaired & ~sum)) >>> 63);
        unpaired = sum | (unpaired - paired);
      }
      gains[from / Long.SIZE] = ~unpaired;
      for (int column = from; column < to; column++) {
        places[b[firstColumn + way * column]] = 0;
      }
    }
    return BitSet.valueOf(gains);
  }
}
