package linework.compiler.model;

import linework.base.source.Span;

/**
 * A token of the text.
 *
 * @param text as written; a token that recovery supplied has an empty span, and also empty text
 *     where it stands for a name or a literal
 */
public record Token(Kind kind, String text, Span span) {
  /** The sorts of token, as a reader sees them. */
  public enum Kind {
    KEYWORD,
    NAME,
    NUMBER,
    STRING,
    OPERATOR,
    PUNCTUATION,
    COMMENT,
    INVALID
  }

  /** Whether the text lacks this token, and recovery supplied it. */
  public boolean isMissing() {
    return span.isEmpty();
  }

  public boolean is(String word) {
    return text.equals(word);
  }

  public boolean isOpener() {
    return is("(") || is("[") || is("{");
  }

  public boolean isCloser() {
    return is(")") || is("]") || is("}");
  }
}
