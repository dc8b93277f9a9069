package linework.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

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

  /** Java's own messages for these only repeat the path. */
  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
    return reason == null ? "the system refused" : reason;
  }
}
