package linework.features.format;

import linework.compiler.model.Token;

/** A token, and what the style asks of the space around it. */
final class SpacedToken {
  /** Whether a token starts a line. */
  enum Break {
    AS_WRITTEN,
    ALWAYS,
    /** Unless a comment is in the way. */
    NEVER
  }

  final Token token;

  /** The token as it is to be written. */
  String text;

  Break lineBreak = Break.AS_WRITTEN;

  /** The spaces before it, where it does not start a line. */
  int spaces = 1;

  /** Whether what follows on its line touches it. */
  boolean noSpaceAfter;

  /** Whether it lines up with the start of its statement, as {@code else} does. */
  boolean alignsWithStatement;

  /**
   * Whether it opens a condition or a list of parameters, whose further lines get a second indent
   * to set them apart from the body.
   */
  boolean opensHead;

  /** Where the statement that starts with it ends, or 0 if none starts here. */
  int statementEnd;

  SpacedToken(Token token) {
    this.token = token;
    this.text = token.text();
  }

  boolean isComment() {
    return token.kind() == Token.Kind.COMMENT;
  }
}
