package linework.features.compare;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiff;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The lines that are not in the longest common subsequence of two texts. */
public final class LineDiff {
  /** Myers's algorithm takes time in the square of the edits, so it is given up near this many. */
  private static final int MOST_EDITS = 4_500;

  /** Then each block of this many lines is held against the block in its place. */
  private static final int BLOCK = 64;

  private LineDiff() {}

  /**
   * A line that only one of the texts has.
   *
   * @param missing whether that is the target
   * @param number its number there, from 1
   */
  public record Line(boolean missing, int number, String text) {}

  public static List<Line> between(List<String> written, List<String> target) {
    Side ours = new Side(written, target);
    Side theirs = new Side(target, written);
    int longer = Math.max(ours.shared.length, theirs.shared.length);
    try {
      mark(ours, theirs, 0, longer);
    } catch (TooManyEdits e) {
      for (int from = 0; from < longer; from += BLOCK) {
        mark(ours, theirs, from, from + BLOCK);
      }
    }
    List<Line> lines = new ArrayList<>();
    for (int w = 0, t = 0; w < written.size() || t < target.size(); w++, t++) {
      for (; ours.differing.get(w); w++) {
        lines.add(new Line(false, w + 1, written.get(w)));
      }
      for (; theirs.differing.get(t); t++) {
        lines.add(new Line(true, t + 1, target.get(t)));
      }
    }
    return lines;
  }

  /** Marks the lines that differ in one range of both sides' shared lines. */
  private static void mark(Side ours, Side theirs, int from, int to) {
    List<String> a = ours.sharedLines(from, to);
    List<String> b = theirs.sharedLines(from, to);
    if (Math.abs(a.size() - b.size()) > MOST_EDITS) {
      throw new TooManyEdits();
    }
    int[] comparisonsLeft = {MOST_EDITS * MOST_EDITS / 2 + a.size()};
    MyersDiff<String> diff =
        new MyersDiff<>(
            (x, y) -> {
              if (comparisonsLeft[0]-- == 0) {
                throw new TooManyEdits();
              }
              return x.equals(y);
            });
    for (Change change : diff.computeDiff(a, b, null)) {
      ours.markShared(from + change.startOriginal, from + change.endOriginal);
      theirs.markShared(from + change.startRevised, from + change.endRevised);
    }
  }

  /** One of the texts. A line that the other lacks altogether differs, and needs no search. */
  private static final class Side {
    private final List<String> lines;
    private final BitSet differing = new BitSet();

    /** The indexes of the lines that the other text has too, anywhere. */
    private final int[] shared;

    Side(List<String> lines, List<String> other) {
      this.lines = lines;
      Set<String> known = new HashSet<>(other);
      IntStream.range(0, lines.size())
          .filter(i -> !known.contains(lines.get(i)))
          .forEach(differing::set);
      shared = IntStream.range(0, lines.size()).filter(i -> !differing.get(i)).toArray();
    }

    List<String> sharedLines(int from, int to) {
      return IntStream.range(from, Math.min(to, shared.length))
          .mapToObj(i -> lines.get(shared[i]))
          .toList();
    }

    void markShared(int from, int to) {
      IntStream.range(from, to).forEach(i -> differing.set(shared[i]));
    }
  }

  private static final class TooManyEdits extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
