package linework.ide;

/** Says why a change would not be safe. */
public final class RefusalException extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;

  RefusalException(String reason) {
    super(reason);
    this.reason = reason;
  }

  /** A sentence for the user. */
  public String reason() {
    return reason;
  }
}
