package linework.features.compare;

import java.util.Set;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkTolerance;
import org.jspecify.annotations.Nullable;

/**
 * How one run is held against its target.
 *
 * @param tolerancePercent of the diagonal of the box around a drawing's target; null unless the
 *     command line or the exercise file gives it
 * @param mostStrokes a larger drawing is refused, since comparing needs much more memory than
 *     drawing
 */
public record GradingRules(
    @Nullable Double tolerancePercent, Set<Allowance> allowed, int mostStrokes) {
  private static final double DEFAULT_PERCENT = 0.5;

  /** Rules that allow no difference. */
  public GradingRules(@Nullable Double tolerancePercent, int mostStrokes) {
    this(tolerancePercent, Set.of(), mostStrokes);
  }

  /**
   * A tolerance that was given is a distance and no more. By default fine detail counts too, and
   * there is room for rounding.
   *
   * @param diagonal that of the box around the target's frame
   * @param grid the step to which coordinates are rounded, such as Curve's 1; 0 for floats
   */
  InkTolerance toleranceFor(double diagonal, double grid) {
    // A dot has no size, and a share of infinity is no use.
    double size = diagonal > 0 ? Math.min(diagonal, Ink.FARTHEST) : 1;
    if (tolerancePercent != null) {
      // Even with no tolerance, rounding must not part a line from itself.
      return InkTolerance.of(size * Math.max(tolerancePercent / 100, 1e-9));
    }
    double distance = size * DEFAULT_PERCENT / 100;
    if (grid == 0) {
      return new InkTolerance(distance, distance / 25);
    }
    // Both coordinates may be one step off, and a turned curve's control points a little more.
    // In a tiny drawing, even one step is too much.
    double step = Math.min(grid, size / 30);
    return new InkTolerance(Math.max(distance, 1.65 * step), Math.max(distance / 10, 1.05 * step));
  }
}
