package linework.runtime;

/** Unwinds a program that ends early with no error. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why a program ends early. */
  public enum Reason {
    EXIT,
    DURATION,
    CANCELLED
  }

  private final Reason reason;
  private final int status;

  Stop(Reason reason, int status) {
    super(reason.name(), null, false, false);
    this.reason = reason;
    this.status = status;
  }

  public Reason reason() {
    return reason;
  }

  /** The program's exit status. */
  public int status() {
    return status;
  }
}
