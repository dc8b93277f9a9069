package linework.backend.runtime;

/** Unwinds a program that ends early with no error. Every such ending is one of these. */
public final class Stop extends RuntimeException {
  /** The place of a stop that did not happen at a loop or a call. */
  public static final long NOWHERE = -1;

  private static final long serialVersionUID = 1;

  /** Why a program ends early. */
  public enum Reason {
    EXIT,
    DURATION,
    CANCELLED
  }

  private final Reason reason;
  private final int status;
  private final long place;

  Stop(Reason reason, int status, long place) {
    super(reason.name(), null, false, false);
    this.reason = reason;
    this.status = status;
    this.place = place;
  }

  /** What a canvas, a host or a probe throws to end the run, once it has seen enough. */
  public static Stop cancelled() {
    return new Stop(Reason.CANCELLED, 0, NOWHERE);
  }

  public Reason reason() {
    return reason;
  }

  /** The program's exit status. */
  public int status() {
    return status;
  }

  public long place() {
    return place;
  }
}
