package linework.lang.parse;

import linework.model.Lexeme;
import linework.model.Token;
import linework.source.Span;

/**
 * A token as the parser sees it. Comments are not words, and the last word is always the end.
 *
 * @param type its number in the generated lexer, or {@link #END}
 * @param indent the indentation of its line if it is the first word there, or else {@link #WITHIN}
 */
record Word(int type, Lexeme lexeme, int start, int end, int indent) {
  static final int END = 0;
  static final int WITHIN = -1;

  boolean opensLine() {
    return indent != WITHIN;
  }

  boolean isEnd() {
    return type == END;
  }

  boolean is(String text) {
    return lexeme.text().equals(text);
  }

  boolean is(Token.Kind kind) {
    return lexeme.kind() == kind;
  }

  boolean isOpener() {
    return is("(") || is("[") || is("{");
  }

  boolean isCloser() {
    return is(")") || is("]") || is("}");
  }

  /** What it adds to the number of open braces. */
  int braces() {
    return is("{") ? 1 : is("}") ? -1 : 0;
  }

  Token.Kind kind() {
    return lexeme.kind();
  }

  /** Whether the text lacks it, and recovery supplied it. */
  boolean isMissing() {
    return start == end;
  }

  String text() {
    return lexeme.text();
  }

  Span span() {
    return new Span(start, end);
  }
}
