package linework.app.lsp.documents;

import org.eclipse.lsp4j.Position;

/**
 * A text that takes one change after another. It walks from line to line where a {@code Source}
 * would index them all, so thousands of changes in order cost about as much as one.
 */
final class EditedText {
  private final StringBuilder text;
  private int line;
  private int lineStart;

  EditedText(String text) {
    this.text = new StringBuilder(text);
  }

  /** Either end may come first. A position past the end of its line or the text means that end. */
  void replace(Position one, Position other, String replacement) {
    int a = offset(one);
    int b = offset(other);
    // The change may join a CR to an LF, which moves the start of its line but of no earlier one.
    walkTo(Math.min(line, Math.min(one.getLine(), other.getLine())) - 1);
    text.replace(Math.min(a, b), Math.max(a, b), replacement);
  }

  String text() {
    return text.toString();
  }

  private int offset(Position position) {
    walkTo(position.getLine());
    return line < position.getLine() ? text.length() : endOfLine(position.getCharacter());
  }

  private void walkTo(int wanted) {
    for (; line > Math.max(0, wanted); line--) {
      do {
        lineStart--;
      } while (!startsLine(lineStart));
    }
    for (int at = lineStart + 1; line < wanted && at <= text.length(); at++) {
      if (startsLine(at)) {
        line++;
        lineStart = at;
      }
    }
  }

  /** The end of the current line, or that column if it comes sooner. */
  private int endOfLine(int column) {
    int at = lineStart;
    while (at - lineStart < column && at < text.length() && !is(at, '\n') && !is(at, '\r')) {
      at++;
    }
    return at;
  }

  private boolean startsLine(int at) {
    return at == 0 || is(at - 1, '\n') || (is(at - 1, '\r') && !is(at, '\n'));
  }

  private boolean is(int at, char c) {
    return at < text.length() && text.charAt(at) == c;
  }
}
