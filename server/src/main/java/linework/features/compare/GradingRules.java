package linework.features.compare;

import java.util.List;

/**
 * How programs are held against a target.
 *
 * @param tolerancePercent of the diagonal of the box around a drawing's target
 * @param inputs a text program runs once on each, and there is at least one
 * @param mostStrokes a larger drawing is refused, since comparing needs much more memory than
 *     drawing
 */
public record GradingRules(
    double tolerancePercent, List<Input> inputs, long seed, int mostStrokes) {
  public static final double DEFAULT_TOLERANCE = 0.5;

  /**
   * What a text program reads.
   *
   * @param name its file's, or empty
   */
  public record Input(String name, String text) {}
}
