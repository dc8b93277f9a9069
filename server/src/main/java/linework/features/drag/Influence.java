package linework.features.drag;

import linework.drawing.scene.Vector;

/**
 * What one number does to one point.
 *
 * @param slope how far the point goes when the number grows by 1
 * @param smooth false if the point would jump, as it does for the 0 in {@code 0.8 on [1, 0]}
 * @param coarse whether it is an int whose steps can be seen
 * @param cost low for a number that moves little else, and stands near the drawing code
 * @param fairRate the most that the number should change for each unit that the point moves
 */
public record Influence(
    Literal literal, Vector slope, boolean smooth, boolean coarse, double cost, double fairRate) {
  /**
   * How ill-conditioned a change of the number is, for a move of that distance. Above 1, the change
   * is out of proportion: the number hardly moves the point, or mostly undoes another's work.
   */
  double strain(double change, double distance) {
    return Math.abs(change) / (fairRate * distance);
  }
}
