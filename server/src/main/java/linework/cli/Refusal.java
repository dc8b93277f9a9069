package linework.cli;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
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
    super("cannot " + deed + ": " + reason(cause), cause);
  }

  /** Java replaces the bytes of a name that it cannot decode, and then finds no such file. */
  private static String reason(IOException cause) {
    return cause instanceof NoSuchFileException
            && String.valueOf(cause.getMessage()).contains("\uFFFD")
        ? "its name is not in this system's encoding; rename it"
        : IoErrors.reason(cause);
  }
}
