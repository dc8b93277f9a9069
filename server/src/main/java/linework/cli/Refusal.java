package linework.cli;

import java.io.IOException;
import linework.source.IoErrors;

/** A command cannot do what was asked. The message says why, and what to do. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }

  /**
   * @param deed such as "read star.ff"
   */
  Refusal(String deed, IOException cause) {
    super("cannot " + deed + ": " + IoErrors.reason(cause), cause);
  }
}
