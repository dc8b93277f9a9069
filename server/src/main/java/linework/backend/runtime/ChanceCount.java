package linework.backend.runtime;

import java.util.List;
import java.util.stream.IntStream;
import linework.drawing.lsystem.AverageSize;
import linework.drawing.lsystem.ExpansionSize;
import linework.drawing.lsystem.LSystem;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;
import linework.drawing.lsystem.RuleChooser;

/**
 * Counts the picture of an L-system that uses chance. The rules alone cannot tell its size, so this
 * makes the choices that {@link Expansion} will make, and stops at the limit.
 */
final class ChanceCount {
  /**
   * A rule, with all that can be counted at once.
   *
   * @param rewritten the positions of the letters that have rules
   * @param moves how many of its letters draw
   * @param lastingMoves how many of those have no rule
   */
  @SuppressWarnings("ArrayRecordComponent") // Read at every rewriting.
  private record Row(int[] letters, int[] rewritten, long moves, long lastingMoves) {}

  private final Context context;
  private final long place;
  private final LSystem system;
  private final Row start;
  private final Row[][] rows;
  private final RuleChooser[] choosers;
  private final long lineLimit;
  private final long workLimit;

  // For each level of the walk: its rule, its seed, and how many of its letters are done.
  private Row[] path = {};
  private long[] seeds = {};
  private int[] done = {};

  private long lines;
  private long work;
  private boolean passedLineLimit;

  ChanceCount(Context context, LSystem system, long place) {
    this.context = context;
    this.place = place;
    this.system = system;
    this.start = row(system.start());
    this.rows =
        system.alphabet().stream()
            .map(letter -> letter.rules().stream().map(this::row).toArray(Row[]::new))
            .toArray(Row[][]::new);
    this.choosers = system.alphabet().stream().map(RuleChooser::new).toArray(RuleChooser[]::new);
    this.lineLimit = context.limits().get(Limit.STROKES);
    this.workLimit = ExpansionSize.workLimit(lineLimit);
  }

  /** As {@link ExpansionSize#deepest(int, boolean, long)}, with the run's seed and limit. */
  int deepest(int depth, boolean growing) {
    return ExpansionSize.deepest(
        depth,
        () -> new AverageSize(system).deepest(growing, lineLimit),
        tried -> fits(tried, growing));
  }

  private boolean fits(int depth, boolean growing) {
    lines = 0;
    work = 0;
    if (depth > ExpansionSize.MAX_DEPTH) {
      return false;
    }
    path = new Row[depth];
    seeds = new long[depth];
    done = new int[depth];
    for (int frame = growing ? 1 : depth; frame <= depth && isWithinLimits(); frame++) {
      count(frame);
    }
    passedLineLimit |= lines > lineLimit;
    return isWithinLimits();
  }

  /** Whether a depth that was tried had too many lines, and not only too many symbols. */
  boolean passedLineLimit() {
    return passedLineLimit;
  }

  private boolean isWithinLimits() {
    return lines <= lineLimit && work <= workLimit;
  }

  private void count(int depth) {
    int level = -1;
    Row row = start;
    long seed = context.settings().seed();
    while (isWithinLimits()) {
      work += row.letters.length;
      if (level + 1 == depth) {
        lines += row.moves;
      } else {
        lines += row.lastingMoves;
        path[++level] = row;
        seeds[level] = seed;
        done[level] = 0;
      }
      while (level >= 0 && done[level] == path[level].rewritten.length) {
        context.pollAt(place);
        level--;
      }
      if (level < 0) {
        return;
      }
      int position = path[level].rewritten[done[level]++];
      int letter = path[level].letters[position];
      seed = SeededRandom.bitsAt(seeds[level], position);
      row = rows[letter][choosers[letter].choose(SeededRandom.fraction(seed))];
    }
  }

  private Row row(Rule rule) {
    int[] indexes = rule.letters().stream().mapToInt(LSystem.Use::letter).toArray();
    List<Letter> letters = IntStream.of(indexes).mapToObj(system.alphabet()::get).toList();
    return new Row(
        indexes,
        IntStream.range(0, indexes.length).filter(i -> !letters.get(i).rules().isEmpty()).toArray(),
        letters.stream().filter(Letter::moves).count(),
        letters.stream().filter(letter -> letter.moves() && letter.rules().isEmpty()).count());
  }
}
