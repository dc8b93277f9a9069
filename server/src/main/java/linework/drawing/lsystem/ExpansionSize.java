package linework.drawing.lsystem;

import linework.drawing.lsystem.LSystem.Letter;

/**
 * How large an L-system gets, worked out from its rules without expanding it. Counts stop at {@link
 * #COUNTLESS}.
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

  private final LSystem system;
  private final Recurrence lines;

  /** The letters that expansion visits, whether or not they draw. */
  private final Recurrence work;

  public ExpansionSize(LSystem system) {
    this.system = system;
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
    long workLimit = Math.max(FREE_WORK, Recurrence.times(lineLimit, WORK_PER_LINE));
    return depth <= MAX_DEPTH
        && (growing ? linesUpTo(depth) : lines(depth)) <= lineLimit
        && (growing ? work.sumUpTo(depth) : work.at(depth)) <= workLimit;
  }

  /**
   * The depth itself if it {@link #fits}, or else a smaller one that fits where the next does not.
   * It is −1 if not even depth 0 fits.
   */
  public int deepest(int depth, boolean growing, long lineLimit) {
    if (fits(depth, growing, lineLimit)) {
      return depth;
    }
    int fitting = -1;
    int tooDeep = depth;
    while (tooDeep - 1 > fitting) {
      // Most answers are small, and small depths are the quickest to count.
      int guess = (int) Math.min(2L * fitting + 8, ((long) fitting + tooDeep) / 2);
      if (fits(guess, growing, lineLimit)) {
        fitting = guess;
      } else {
        tooDeep = guess;
      }
    }
    return fitting;
  }

  /** Whether a letter that moves can be reached from the start. */
  public boolean draws() {
    return system.reachedFrom(system.start()).stream().anyMatch(Letter::moves);
  }
}
