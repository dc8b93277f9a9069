package linework.features.compare;

import java.util.ArrayList;
import java.util.List;
import linework.base.threads.Cancellation;
import linework.features.compare.LineDiff.Line;

/**
 * Counts the lines in which an output differs from its target. The texts go through {@link
 * LineDiff} a window at a time, so that millions of lines take no more memory than one window.
 */
final class TextDifference {
  private static final int WINDOW = 200_000;
  private static final int MOST_KEPT = 1_000;

  /** A window in which more lines differ may take a second to search. */
  private static final int MANY_LINES = 1_000;

  /** After so many such windows, each line is held against the line in its place. */
  private static final int MOST_SLOW_WINDOWS = 6;

  private final Cursor written;
  private final Cursor target;
  private final List<Line> first = new ArrayList<>();
  private int slowWindows;

  TextDifference(String output, String wanted) {
    written = new Cursor(output, false);
    target = new Cursor(wanted, true);
    skipEqualLines();
    while (!written.atEnd() && !target.atEnd()) {
      if (slowWindows < MOST_SLOW_WINDOWS) {
        compareWindows();
      } else {
        passDiffering(written);
        passDiffering(target);
      }
      skipEqualLines();
    }
    for (Cursor rest : List.of(written, target)) {
      while (!rest.atEnd()) {
        passDiffering(rest);
      }
    }
  }

  /** The first of the lines that only one text has, each with its line feed if it has one. */
  List<Line> firstLines() {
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

  private void skipEqualLines() {
    while (!written.atEnd() && written.hasTheLineOf(target)) {
      written.advance();
      target.advance();
    }
  }

  /** Passes the differences in a window's first half. The rest may match the lines that follow. */
  private void compareWindows() {
    Cancellation.check();
    List<String> ours = written.window();
    List<String> theirs = target.window();
    int most = ours.size() < WINDOW && theirs.size() < WINDOW ? WINDOW : WINDOW / 2;
    int writtenStart = written.passed;
    int targetStart = target.passed;
    List<Line> lines = LineDiff.between(ours, theirs);
    slowWindows += lines.size() > MANY_LINES ? 1 : 0;
    for (Line line : lines) {
      Cursor side = line.missing() ? target : written;
      if (line.number() > most) {
        return;
      }
      while (side.passed + 1 < (line.missing() ? targetStart : writtenStart) + line.number()) {
        written.advance();
        target.advance();
      }
      passDiffering(side);
    }
  }

  private void passDiffering(Cursor side) {
    if (first.size() < MOST_KEPT) {
      first.add(new Line(side.isTarget, side.passed + 1, side.line()));
    }
    side.differing++;
    side.advance();
  }

  /** The start of a line in one of the texts. */
  private static final class Cursor {
    private final String text;
    private final boolean isTarget;
    private int offset;
    private int passed;
    private int differing;

    Cursor(String text, boolean isTarget) {
      this.text = text;
      this.isTarget = isTarget;
    }

    boolean atEnd() {
      return offset == text.length();
    }

    void advance() {
      offset = endOfLine(offset);
      passed++;
    }

    String line() {
      return text.substring(offset, endOfLine(offset));
    }

    boolean hasTheLineOf(Cursor other) {
      int length = endOfLine(offset) - offset;
      return other.endOfLine(other.offset) - other.offset == length
          && text.regionMatches(offset, other.text, other.offset, length);
    }

    List<String> window() {
      List<String> lines = new ArrayList<>();
      for (int at = offset; at < text.length() && lines.size() < WINDOW; at = endOfLine(at)) {
        lines.add(text.substring(at, endOfLine(at)));
      }
      return lines;
    }

    private int endOfLine(int start) {
      int feed = text.indexOf('\n', start);
      return feed < 0 ? text.length() : feed + 1;
    }
  }
}
