package linework.backend.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import linework.drawing.lsystem.ExpansionSize;
import linework.drawing.lsystem.LSystem;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;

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

  /** A row whose letters are being rewritten. */
  private static final class Visit {
    final Row row;
    final long seed;
    int done;

    Visit(Row row, long seed) {
      this.row = row;
      this.seed = seed;
    }
  }

  private final Context context;
  private final long place;
  private final List<Letter> alphabet;
  private final Row start;
  private final Row[][] rows;
  private final long lineLimit;
  private final long workLimit;
  private final Deque<Visit> path = new ArrayDeque<>();
  private long lines;
  private long work;
  private boolean passedLineLimit;

  ChanceCount(Context context, LSystem system, long place) {
    this.context = context;
    this.place = place;
    this.alphabet = system.alphabet();
    this.start = row(system.start());
    this.rows =
        alphabet.stream()
            .map(letter -> letter.rules().stream().map(this::row).toArray(Row[]::new))
            .toArray(Row[][]::new);
    this.lineLimit = context.limits().get(Limit.STROKES);
    this.workLimit = ExpansionSize.workLimit(lineLimit);
  }

  /** As {@link ExpansionSize#fits}, with the run's seed and limit. */
  boolean fits(int depth, boolean growing) {
    lines = 0;
    work = 0;
    if (depth > ExpansionSize.MAX_DEPTH) {
      return false;
    }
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
    path.clear();
    enter(start, context.settings().seed(), depth);
    while (!path.isEmpty() && isWithinLimits()) {
      Visit visit = path.element();
      if (visit.done == visit.row.rewritten.length) {
        context.pollAt(place);
        path.pop();
      } else {
        int position = visit.row.rewritten[visit.done++];
        int letter = visit.row.letters[position];
        long seed = SeededRandom.bitsAt(visit.seed, position);
        enter(rows[letter][alphabet.get(letter).choose(SeededRandom.fraction(seed))], seed, depth);
      }
    }
  }

  private void enter(Row row, long seed, int depth) {
    work += row.letters.length;
    if (path.size() == depth) {
      lines += row.moves;
    } else {
      lines += row.lastingMoves;
      path.push(new Visit(row, seed));
    }
  }

  private Row row(Rule rule) {
    int[] indexes = rule.letters().stream().mapToInt(LSystem.Use::letter).toArray();
    List<Letter> letters = IntStream.of(indexes).mapToObj(alphabet::get).toList();
    return new Row(
        indexes,
        IntStream.range(0, indexes.length).filter(i -> !letters.get(i).rules().isEmpty()).toArray(),
        letters.stream().filter(Letter::moves).count(),
        letters.stream().filter(letter -> letter.moves() && letter.rules().isEmpty()).count());
  }
}
