package linework.base.source;

import java.util.Arrays;

/** A program's text, with the index that turns offsets into lines. Lines end in LF, CRLF or CR. */
public final class Source {
  private final String text;
  private final int[] lineStarts;

  public Source(String text) {
    this.text = text;
    this.lineStarts = lineStarts(text);
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  public Span whole() {
    return new Span(0, text.length());
  }

  public int lineCount() {
    return lineStarts.length;
  }

  /** The line that holds the offset, counted from 0. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** A line without its line end. */
  public Span line(int line) {
    int start = lineStarts[line];
    int end = line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
    while (end > start && isLineEnd(text.charAt(end - 1))) {
      end--;
    }
    return new Span(start, end);
  }

  /** The number that people know the offset's line by, counted from 1. */
  public int lineNumber(int offset) {
    return lineOf(offset) + 1;
  }

  /** The line that holds the offset, without its line end. */
  public Span lineAt(int offset) {
    return line(lineOf(offset));
  }

  /** The whole lines that a span lies on. */
  public Span linesAt(Span span) {
    return lineAt(span.start()).to(lineAt(span.end()));
  }

  /** Whether only indentation stands before the offset on its line. */
  public boolean startsLine(int offset) {
    return position(offset).column() == indentAt(offset).length();
  }

  public Position position(int offset) {
    int line = lineOf(offset);
    return new Position(line, offset - lineStarts[line]);
  }

  /** A position past the end of its line, or of the text, means that end. */
  public int offset(Position position) {
    if (position.line() >= lineStarts.length) {
      return text.length();
    }
    Span line = line(Math.max(0, position.line()));
    return line.start() + Math.max(0, Math.min(position.column(), line.length()));
  }

  /** The spaces and tabs that start the line holding the offset. */
  public String indentAt(int offset) {
    int start = lineStarts[lineOf(offset)];
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }

  /** How the first line ends, which is how new lines should. */
  public String lineEnd() {
    return lineStarts.length == 1 ? "\n" : text.substring(line(0).end(), lineStarts[1]);
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[64];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, 2 * count);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }
}
