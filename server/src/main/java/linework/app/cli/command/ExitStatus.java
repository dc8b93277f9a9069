package linework.app.cli.command;

import linework.backend.jvm.Outcome;

/** The exit statuses. A command on many files exits with the greatest of theirs. */
public final class ExitStatus {
  public static final int SUCCESS = 0;

  /** The program has errors, `fmt --check` would change it, or it does not match its target. */
  static final int ERRORS = 1;

  /** Wrong usage, or a file that cannot be read or written. */
  static final int REFUSED = 2;

  /** An error while the program ran. */
  static final int FAILED = 3;

  /** A fault in Linework itself; the number is the one that sysexits.h has for it. */
  static final int BUG = 70;

  private ExitStatus() {}

  static int of(Outcome outcome) {
    return outcome.failure() == null ? outcome.status() : FAILED;
  }
}
