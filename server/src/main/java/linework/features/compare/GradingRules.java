package linework.features.compare;

import java.util.Set;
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
  public static final double DEFAULT_TOLERANCE = 0.5;

  /** Rules that allow no difference. */
  public GradingRules(@Nullable Double tolerancePercent, int mostStrokes) {
    this(tolerancePercent, Set.of(), mostStrokes);
  }
}
