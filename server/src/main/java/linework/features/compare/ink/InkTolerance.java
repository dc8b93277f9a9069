package linework.features.compare.ink;

/**
 * How closely two drawings must agree.
 *
 * @param distance how far ink may lie from its counterpart; above 0
 * @param rounding the size up to which {@link FineDetail} is put down to rounding; infinite where
 *     only the distance counts
 */
public record InkTolerance(double distance, double rounding) {
  /** A tolerance by which only the distance counts. */
  public static InkTolerance of(double distance) {
    return new InkTolerance(distance, Double.POSITIVE_INFINITY);
  }

  boolean countsDetail() {
    return rounding < distance;
  }

  /**
   * Segments whose ends are this far apart count as the same. That bounds the work where a million
   * long lines nearly lie on each other.
   */
  double grain() {
    return Math.min(distance / 32, rounding / 4);
  }
}
