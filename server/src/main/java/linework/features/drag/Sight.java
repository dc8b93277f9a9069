package linework.features.drag;

import linework.drawing.scene.Vector;

/**
 * How the user sees the point.
 *
 * @param precision the length of a pixel
 * @param direction the line of sight in space, of any length; zero if all three axes count alike
 */
public record Sight(double precision, Vector direction) {
  /**
   * How much distance along the line of sight counts. It is above 0, so that the point does not run
   * far into the depth to gain a pixel.
   */
  private static final double DEPTH_WEIGHT = 0.03;

  /** A movement as it is seen: two numbers can follow the pointer only across the screen. */
  Vector flatten(Vector movement) {
    double squared = direction.dot(direction);
    return squared > 0
        ? movement.minus(direction.times((1 - DEPTH_WEIGHT) * movement.dot(direction) / squared))
        : movement;
  }

  double length(Vector movement) {
    return flatten(movement).length();
  }
}
