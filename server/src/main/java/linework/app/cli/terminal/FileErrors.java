package linework.app.cli.terminal;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import linework.base.command.Refusal;
import linework.base.source.IoErrors;

/** Words a failure to read or write. */
public final class FileErrors {
  private FileErrors() {}

  /**
   * A refusal such as "cannot read star.ff: there is no such file".
   *
   * @param action such as "read star.ff"
   */
  public static Refusal cannot(String action, IOException cause) {
    // Java replaces the bytes of a name that it cannot decode, and then finds no such file.
    boolean undecodable =
        cause instanceof NoSuchFileException
            && String.valueOf(cause.getMessage()).contains("\uFFFD");
    String reason =
        undecodable
            ? "its name is not in this system's encoding; rename it"
            : IoErrors.reason(cause);
    return Refusal.because("cannot " + action + ": " + reason);
  }
}
