package linework.compiler.syntax.scan;

import linework.base.source.Span;
import linework.compiler.model.Lexeme;
import linework.compiler.model.Token;

/**
 * A token as the parser sees it. Comments are left out, and the last one stands for the end of the
 * text.
 *
 * @param type its number in the generated lexer, or {@link #END}
 * @param indent the indentation of its line if it is the first token there, or else {@link #WITHIN}
 */
public record ParserToken(int type, Lexeme lexeme, int start, int end, int indent) {
  public static final int END = 0;
  static final int WITHIN = -1;

  public boolean opensLine() {
    return indent != WITHIN;
  }

  public boolean isEnd() {
    return type == END;
  }

  public boolean is(String text) {
    return lexeme.text().equals(text);
  }

  public boolean is(Token.Kind kind) {
    return lexeme.kind() == kind;
  }

  public boolean isOpener() {
    return brackets() > 0;
  }

  public boolean isCloser() {
    return brackets() < 0;
  }

  /** What it adds to the number of open braces. */
  public int braces() {
    return switch (text()) {
      case "{" -> 1;
      case "}" -> -1;
      default -> 0;
    };
  }

  /** What it adds to the number of open brackets of any kind. */
  public int brackets() {
    return switch (text()) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }

  public boolean assigns() {
    return is("=") || is("<-");
  }

  public Token.Kind kind() {
    return lexeme.kind();
  }

  /** Whether the text lacks it, and recovery supplied it. */
  public boolean isMissing() {
    return start == end;
  }

  public String text() {
    return lexeme.text();
  }

  public Span span() {
    return new Span(start, end);
  }
}
