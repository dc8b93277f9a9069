package linework.features.compare;

import java.util.ArrayList;
import java.util.List;

/** The lines that are not in the longest common subsequence of two texts. */
public final class LineDiff {
  /** Past this many pairs of lines, each line is only held against the one in its place. */
  private static final long MOST_PAIRS = 4_000_000;

  private LineDiff() {}

  /**
   * A line that only one of the texts has.
   *
   * @param missing whether that is the target
   * @param number its number there, from 1
   */
  public record Line(boolean missing, int number, String text) {}

  static List<Line> between(List<String> written, List<String> target) {
    int shorter = Math.min(written.size(), target.size());
    int head = 0;
    while (head < shorter && written.get(head).equals(target.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && written.get(written.size() - 1 - tail).equals(target.get(target.size() - 1 - tail))) {
      tail++;
    }
    return between(
        written.subList(head, written.size() - tail),
        target.subList(head, target.size() - tail),
        head + 1);
  }

  private static List<Line> between(List<String> written, List<String> target, int firstNumber) {
    int[][] common =
        (written.size() + 1L) * (target.size() + 1) > MOST_PAIRS
            ? null
            : commonLengths(written, target);
    List<Line> lines = new ArrayList<>();
    int w = 0;
    int t = 0;
    while (w < written.size() || t < target.size()) {
      boolean both = w < written.size() && t < target.size();
      if (both && written.get(w).equals(target.get(t))) {
        w++;
        t++;
      } else if (!both
          ? w < written.size()
          : common == null ? w <= t : common[w + 1][t] >= common[w][t + 1]) {
        lines.add(new Line(false, firstNumber + w, written.get(w++)));
      } else {
        lines.add(new Line(true, firstNumber + t, target.get(t++)));
      }
    }
    return lines;
  }

  /** For each place in both, the length of the longest common subsequence from there on. */
  private static int[][] commonLengths(List<String> a, List<String> b) {
    int[][] lengths = new int[a.size() + 1][b.size() + 1];
    for (int i = a.size() - 1; i >= 0; i--) {
      for (int j = b.size() - 1; j >= 0; j--) {
        lengths[i][j] =
            a.get(i).equals(b.get(j))
                ? lengths[i + 1][j + 1] + 1
                : Math.max(lengths[i + 1][j], lengths[i][j + 1]);
      }
    }
    return lengths;
  }
}
