package linework.features.ide;

/** Says why a {@link Rename} would not be safe. */
public final class RenameException extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;

  RenameException(String reason) {
    super(reason);
    this.reason = reason;
  }

  /** A sentence for the user. */
  public String reason() {
    return reason;
  }
}
