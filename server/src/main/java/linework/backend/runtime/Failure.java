package linework.backend.runtime;

import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;

/** A run-time error in the user's program. It ends the run, and what was drawn so far stays. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  /**
   * Describes a failure.
   *
   * @param help what to do about it, or empty
   * @param place the {@link Span#place() packed span} of the code that failed
   */
  public Failure(Code code, String message, String help, long place) {
    super(message, null, false, false);
    this.diagnostic = Diagnostic.of(code, Span.ofPlace(place), message).withHelp(help);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
