package linework.backend.runtime;

/** Unwinds a program that ends early with no error. Every such ending is one of these. */
public final class Stop extends RuntimeException {
  /** The place of a stop that did not happen at a loop or a call. */
  public static final long NOWHERE = -1;

  private static final long serialVersionUID = 1;

  private final Ending ending;
  private final int status;
  private final long place;

  Stop(Ending ending, int status, long place) {
    super(ending.name(), null, false, false);
    this.ending = ending;
    this.status = status;
    this.place = place;
  }

  /** What a canvas, a host or a probe throws to end the run, once it has seen enough. */
  public static Stop cancelled() {
    return new Stop(Ending.CANCELLED, 0, NOWHERE);
  }

  /** What a canvas throws to end an animation, once it has no room for more frames. */
  public static Stop cut() {
    return new Stop(Ending.CUT, 0, NOWHERE);
  }

  public Ending ending() {
    return ending;
  }

  /** The program's exit status. */
  public int status() {
    return status;
  }

  public long place() {
    return place;
  }
}
