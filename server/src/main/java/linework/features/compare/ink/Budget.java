package linework.features.compare.ink;

/**
 * The work that a comparison may take. It is counted in steps, such as one look at a segment, so
 * that a busy machine gives the same verdict.
 */
public final class Budget {
  private long limit;
  private long left;

  /** Ends a comparison that has used all its steps. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Spent() {
      super(null, null, false, false);
    }
  }

  public Budget(long steps) {
    reset(steps);
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE);
  }

  /** Takes some steps, or throws {@link Spent}. */
  public void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new Spent();
    }
  }

  public long limit() {
    return limit;
  }

  long left() {
    return left;
  }

  /** Starts again with these steps. */
  void reset(long steps) {
    limit = steps;
    left = steps;
  }
}
