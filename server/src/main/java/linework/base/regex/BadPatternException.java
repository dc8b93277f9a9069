package linework.base.regex;

/** A pattern that is not valid. The message is a fragment, such as "a `(` is never closed". */
public final class BadPatternException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadPatternException(String problem) {
    super(problem, null, false, false);
  }
}
