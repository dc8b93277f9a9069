package linework.backend.runtime;

import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;

/** A run-time error in the user's program. It ends the run, and what was drawn so far stays. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Code code;
  private final String message;
  private final String help;
  private final long place;

  /**
   * Describes a failure.
   *
   * @param help what to do about it, or empty
   * @param place the {@link Span#place() packed span} of the code that failed
   */
  public Failure(Code code, String message, String help, long place) {
    super(message, null, false, false);
    this.code = code;
    this.message = message;
    this.help = help;
    this.place = place;
  }

  public Code code() {
    return code;
  }

  public String help() {
    return help;
  }

  public long place() {
    return place;
  }

  public Diagnostic diagnostic() {
    return Diagnostic.of(code, Span.ofPlace(place), message).withHelp(help);
  }
}
