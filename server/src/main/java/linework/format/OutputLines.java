package linework.format;

import java.util.ArrayList;
import java.util.List;

/** The lines that have been written. Comments that end neighbouring lines are put in one column. */
final class OutputLines {
  private static final int INDENT = 4;

  /**
   * Past this the indentation stops growing, or the text would grow with the square of its depth.
   */
  private static final int DEEPEST = 250;

  /** A comment is not pushed further than this from its code. */
  private static final int WIDEST_GAP = 32;

  private static final class Line {
    final int level;
    final StringBuilder text = new StringBuilder();
    boolean hasCode;

    /** Where the space before the comment that ends the line starts, or 0. */
    int commentStart;

    Line(int level) {
      this.level = level;
    }

    int width() {
      return text.codePointCount(0, commentStart);
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private Line current = new Line(0);

  void startLine(int level, boolean afterBlankLine) {
    if (afterBlankLine) {
      lines.add(new Line(0));
    }
    current = new Line(Math.max(0, level));
    lines.add(current);
  }

  void write(int spaces, SpacedToken piece) {
    current.commentStart =
        piece.isComment() && current.hasCode && isOneLine(piece.token.text())
            ? current.text.length()
            : 0;
    current.hasCode |= !piece.isComment();
    current.text.append(" ".repeat(spaces)).append(piece.token.text());
  }

  int level() {
    return current.level;
  }

  boolean lineHasCode() {
    return current.hasCode;
  }

  String text(String lineEnd) {
    for (int first = 0; first < lines.size(); ) {
      first = alignComments(first);
    }
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      text.append(" ".repeat(INDENT * Math.min(line.level, DEEPEST)))
          .append(line.text)
          .append(lineEnd);
    }
    return text.toString();
  }

  /** Aligns the run of lines that starts here, and gives the line after it. */
  private int alignComments(int first) {
    int narrowest = Integer.MAX_VALUE;
    int widest = 0;
    int end = first;
    for (;
        end < lines.size()
            && lines.get(end).commentStart > 0
            && lines.get(end).level == lines.get(first).level;
        end++) {
      int width = lines.get(end).width();
      if (Math.max(widest, width) - Math.min(narrowest, width) > WIDEST_GAP) {
        break;
      }
      narrowest = Math.min(narrowest, width);
      widest = Math.max(widest, width);
    }
    for (Line line : lines.subList(first, end)) {
      line.text.insert(line.commentStart, " ".repeat(widest - line.width()));
    }
    return Math.max(end, first + 1);
  }

  private static boolean isOneLine(String text) {
    return text.indexOf('\n') < 0 && text.indexOf('\r') < 0;
  }
}
