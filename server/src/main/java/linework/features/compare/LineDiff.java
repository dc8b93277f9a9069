package linework.features.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The lines that are not in the longest common subsequence of an output and its target. The texts
 * are read a window at a time, so that millions of lines take no more memory than one window.
 */
public final class LineDiff {
  private static final int WINDOW = 200_000;
  private static final int MOST_LISTED = 1_000;

  /**
   * A line that only one of the texts has.
   *
   * @param missing whether that is the target
   * @param number its number there, from 1
   */
  public record Line(boolean missing, int number, String text) {}

  private final Side written;
  private final Side target;
  private final List<Line> first = new ArrayList<>();

  /** Each line has its line feed, if it has one. */
  static LineDiff of(String written, String target) {
    return new LineDiff(linesOf(written), linesOf(target));
  }

  public static LineDiff of(List<String> written, List<String> target) {
    return new LineDiff(written.iterator(), target.iterator());
  }

  private LineDiff(Iterator<String> writtenLines, Iterator<String> targetLines) {
    written = new Side(writtenLines, false);
    target = new Side(targetLines, true);
    while (!written.window.isEmpty() || !target.window.isEmpty()) {
      int same = 0;
      while (same < Math.min(written.window.size(), target.window.size())
          && written.window.get(same).equals(target.window.get(same))) {
        same++;
      }
      written.pass(same, same);
      target.pass(same, same);
      if (same == 0) {
        compareWindows();
      }
    }
  }

  /** The first of the lines that differ. They start where the two texts part. */
  public List<Line> first() {
    return List.copyOf(first);
  }

  /** The share of the target's lines that the output lacks. */
  double missing() {
    return (double) target.differing / Math.max(1, target.passed);
  }

  /** The lines that only the output has, as a share of the target's. */
  double extra() {
    return (double) written.differing / Math.max(1, target.passed);
  }

  private void compareWindows() {
    Map<String, Integer> symbols = new HashMap<>();
    target.window.forEach(line -> symbols.putIfAbsent(line, symbols.size()));
    int[] given =
        written.window.stream().mapToInt(line -> symbols.getOrDefault(line, -1)).toArray();
    int[] wanted =
        target.window.stream().mapToInt(line -> symbols.getOrDefault(line, -1)).toArray();
    BitSet isGiven = new BitSet();
    IntStream.of(given).filter(symbol -> symbol >= 0).forEach(isGiven::set);

    // A line that the other window lacks altogether needs no search.
    int[] ours = IntStream.range(0, given.length).filter(i -> given[i] >= 0).toArray();
    int[] theirs = IntStream.range(0, wanted.length).filter(i -> isGiven.get(wanted[i])).toArray();
    CommonSubsequence common =
        new CommonSubsequence(
            IntStream.of(ours).map(i -> given[i]).toArray(),
            IntStream.of(theirs).map(i -> wanted[i]).toArray(),
            symbols.size(),
            MOST_LISTED - first.size());

    boolean goesOn = written.rest.hasNext() || target.rest.hasNext();
    int writtenEnd = goesOn ? written.settled(ours) : given.length;
    int targetEnd = goesOn ? target.settled(theirs) : wanted.length;
    BitSet writtenRight = kept(ours, common.leftOutOfA());
    BitSet targetRight = kept(theirs, common.leftOutOfB());
    for (int w = 0, t = 0; (w < writtenEnd || t < targetEnd) && first.size() < MOST_LISTED; ) {
      if (w < writtenEnd && !writtenRight.get(w)) {
        first.add(written.lineAt(w++));
      } else if (t < targetEnd && !targetRight.get(t)) {
        first.add(target.lineAt(t++));
      } else {
        w++;
        t++;
      }
    }
    written.pass(writtenEnd, common.length());
    target.pass(targetEnd, common.length());
  }

  /** The indexes of the shared lines that are not left out. */
  private static BitSet kept(int[] shared, BitSet leftOut) {
    BitSet kept = new BitSet();
    for (int i = 0; i < shared.length; i++) {
      kept.set(shared[i], !leftOut.get(i));
    }
    return kept;
  }

  private static Iterator<String> linesOf(String text) {
    IntUnaryOperator endOfLine =
        start -> {
          int feed = text.indexOf('\n', start);
          return feed < 0 ? text.length() : feed + 1;
        };
    return IntStream.iterate(0, start -> start < text.length(), endOfLine)
        .mapToObj(start -> text.substring(start, endOfLine.applyAsInt(start)))
        .iterator();
  }

  /** One of the texts. */
  private static final class Side {
    private final Iterator<String> rest;
    private final boolean isTarget;
    private final List<String> window = new ArrayList<>();
    private int passed;
    private int differing;

    Side(Iterator<String> lines, boolean isTarget) {
      this.rest = lines;
      this.isTarget = isTarget;
      pass(0, 0);
    }

    Line lineAt(int index) {
      return new Line(isTarget, passed + index + 1, window.get(index));
    }

    /** How many lines to pass. Those after the last shared one may yet come in the other text. */
    int settled(int[] shared) {
      int end = shared.length == 0 ? 0 : shared[shared.length - 1] + 1;
      return rest.hasNext() ? Math.max(end, WINDOW / 2) : end;
    }

    /** Moves the window past some lines, of which the other text has some too. */
    void pass(int lines, int common) {
      passed += lines;
      differing += lines - common;
      window.subList(0, lines).clear();
      while (window.size() < WINDOW && rest.hasNext()) {
        window.add(rest.next());
      }
    }
  }
}
