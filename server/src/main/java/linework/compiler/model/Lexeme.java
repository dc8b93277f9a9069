package linework.compiler.model;

import linework.base.source.Span;

/** A token apart from its place, so that all the tokens that are written alike can share it. */
public record Lexeme(Token.Kind kind, String text) {
  public Token at(Span span) {
    return new Token(kind, text, span);
  }
}
