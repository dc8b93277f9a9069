package linework.drawing.lsystem;

import java.util.function.IntPredicate;
import java.util.function.IntSupplier;

/**
 * How large an L-system gets, worked out from its rules without expanding it. Counts stop at {@link
 * #COUNTLESS}. They hold only for a system that uses no chance.
 */
public final class ExpansionSize {
  /** The most lines that a picture may have, unless its run is told otherwise. */
  public static final long DEFAULT_LINE_LIMIT = 12_000_000;

  /** Stands for every count that is too large to hold. */
  public static final long COUNTLESS = Long.MAX_VALUE;

  /** How many letters expansion may visit for each line that it may draw. */
  private static final long WORK_PER_LINE = 32;

  /** Work that takes no time worth limiting. */
  private static final long FREE_WORK = 1_000_000;

  /** The deepest rewriting of any system, which bounds the stack that expansion needs. */
  public static final int MAX_DEPTH = 2_000_000;

  private final Recurrence lines;

  /** The letters that expansion visits, whether or not they draw. */
  private final Recurrence work;

  public ExpansionSize(LSystem system) {
    this.lines = new Recurrence(system, letter -> letter.moves() ? 1 : 0, 0);
    this.work = new Recurrence(system, letter -> 1, 1);
  }

  /** The lines of the picture at a depth. */
  public long lines(int depth) {
    return lines.at(depth);
  }

  /** The lines of all the pictures from depth 1 to this one. */
  public long linesUpTo(int depth) {
    return lines.sumUpTo(depth);
  }

  /**
   * Whether a run with a limit on lines will draw this.
   *
   * @param growing whether all depths from 1 to this one are drawn
   */
  public boolean fits(int depth, boolean growing, long lineLimit) {
    return depth <= MAX_DEPTH
        && (growing ? linesUpTo(depth) : lines(depth)) <= lineLimit
        && (growing ? work.sumUpTo(depth) : work.at(depth)) <= workLimit(lineLimit);
  }

  /** How many letters a run with a limit on lines may visit. */
  public static long workLimit(long lineLimit) {
    return Math.max(FREE_WORK, Recurrence.times(lineLimit, WORK_PER_LINE));
  }

  /**
   * The depth itself if it {@link #fits}, or else a smaller one that fits where the next does not.
   * It is −1 if not even depth 0 fits.
   */
  public int deepest(int depth, boolean growing, long lineLimit) {
    return deepest(depth, tried -> fits(tried, growing, lineLimit));
  }

  /** The same search, with any test of whether a depth fits. */
  public static int deepest(int depth, IntPredicate fits) {
    // Most answers are small, and small depths are the quickest to count.
    return deepest(depth, () -> 0, fits);
  }

  /** The same search, in growing steps from a likely answer, for a test that is slow. */
  public static int deepest(int depth, IntSupplier likely, IntPredicate fits) {
    if (fits.test(depth)) {
      return depth;
    }
    int fitting = -1;
    int tooDeep = depth;
    long guess = likely.getAsInt();
    for (long step = 1; tooDeep - 1 > fitting; step *= 2) {
      int tried = (int) Math.max(fitting + 1, Math.min(tooDeep - 1, guess));
      if (fits.test(tried)) {
        fitting = tried;
        guess = Math.min(tried + step, ((long) fitting + tooDeep) / 2);
      } else {
        tooDeep = tried;
        guess = Math.max(tried - step, ((long) fitting + tooDeep) / 2);
      }
    }
    return fitting;
  }
}
