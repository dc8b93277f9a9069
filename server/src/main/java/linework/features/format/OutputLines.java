package linework.features.format;

import java.util.ArrayList;
import java.util.List;

/** The lines that have been written. Comments that end neighbouring lines are put in one column. */
final class OutputLines {
  /** A comment is not pushed further than this from its code. */
  private static final int WIDEST_GAP = 32;

  private static final class Line {
    final int indent;

    /** Comments line up only within a group: the lines of one indent, or of one aligned list. */
    Object group;

    final StringBuilder text = new StringBuilder();
    boolean hasCode;

    /** Where the space before the comment that ends the line starts, or 0. */
    int commentStart;

    Line(int indent) {
      this.indent = indent;
      this.group = indent;
    }

    int width() {
      return indent + text.codePointCount(0, commentStart);
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private final Indent step;
  private Line current = new Line(0);
  private int column;

  OutputLines(Indent step) {
    this.step = step;
  }

  void startLine(int indent, boolean afterBlankLine) {
    if (afterBlankLine) {
      lines.add(new Line(0));
    }
    current = new Line(indent);
    column = indent;
    lines.add(current);
  }

  /** Starts a line under the first item of a bracket above. */
  void startAlignedLine(int indent, boolean afterBlankLine) {
    Line above = current;
    if (above.group instanceof Integer) {
      above.group = above;
    }
    startLine(indent, afterBlankLine);
    current.group = above.group;
  }

  void write(int spaces, String text, boolean comment) {
    int lastLine = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    current.commentStart = comment && current.hasCode && lastLine == 0 ? current.text.length() : 0;
    current.hasCode |= !comment;
    current.text.append(" ".repeat(spaces)).append(text);
    column =
        lastLine == 0 ? column + spaces + text.length() : step.measure(text.substring(lastLine));
  }

  int indent() {
    return current.indent;
  }

  /** Where the next character would stand. */
  int column() {
    return column;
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
      text.append(step.write(line.indent)).append(line.text).append(lineEnd);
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
            && lines.get(end).group.equals(lines.get(first).group);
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
}
