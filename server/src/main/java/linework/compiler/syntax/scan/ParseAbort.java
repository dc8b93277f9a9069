package linework.compiler.syntax.scan;

import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import linework.base.source.Span;

/** Ends the parsing of a text that is past a limit, with the one diagnostic that says so. */
public final class ParseAbort extends RuntimeException {
  static final int MAX_LENGTH = 8_000_000;

  /** How deep a tree may be, and so how deep everything that walks one may recurse. */
  public static final int MAX_DEPTH = 10_000;

  /** After so many lexical errors, or so many repairs, the rest of a text is left unread. */
  public static final int MAX_ERRORS = 5_000;

  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  private ParseAbort(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  static ParseAbort tooLong(int length) {
    String message =
        "this text has "
            + Phrases.number(length)
            + " characters, and a program can have at most "
            + Phrases.number(MAX_LENGTH);
    return limit(
        Span.at(0), message, "if a script wrote it, let loops and functions do the repeating");
  }

  public static ParseAbort tooDeep(Span span) {
    String message = "this code is nested more than " + Phrases.number(MAX_DEPTH) + " levels deep";
    return limit(
        span,
        message,
        "each bracket, block and operator in a row is a level; keep parts of it in variables or functions");
  }

  static ParseAbort binary() {
    return limit(
        Span.at(0),
        "this looks like binary data, such as an image or a word processor's document, and not like a program",
        "a program is plain text; check that this is the right file, and save it as UTF-8 text");
  }

  /** For tokens that the parser rejects even after repair. Only the first error is kept. */
  public static ParseAbort unreadable(List<Diagnostic> errors) {
    return new ParseAbort(
        errors.isEmpty()
            ? Diagnostic.of(Code.SYNTAX, Span.at(0), "this text cannot be read as a program")
            : errors.get(0));
  }

  /** The error for a limit that aborts nothing: the text before the span is still checked. */
  public static Diagnostic tooManyErrors(Span span) {
    return Diagnostic.of(
            Code.LIMIT, span, "there are too many syntax errors to read past this point")
        .withHelp("check that the file's extension names the language that it is written in");
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  private static ParseAbort limit(Span span, String message, String help) {
    return new ParseAbort(Diagnostic.of(Code.LIMIT, span, message).withHelp(help));
  }
}
