package linework.drawing.view;

import linework.drawing.view.Camera.Target;

/**
 * Turns a point of a scene into one that a camera sees: right, up and toward the eye. These are
 * measured from the target in halves of its height, so that drawings of any size stay in range. The
 * viewer's {@code lens.ts} must agree with it.
 */
public final class Lens {
  /** How far the eye is from the target. */
  static final double EYE_DISTANCE = 1 / StrictMath.tan(Math.toRadians(Camera.FIELD_OF_VIEW / 2));

  /** What is closer to the eye than this plane is cut off. */
  static final double NEAR_PLANE = 0.98 * EYE_DISTANCE;

  final boolean perspective;
  final Target target;
  final double unit;
  private final double sinYaw;
  private final double cosYaw;
  private final double sinPitch;
  private final double cosPitch;

  Lens(Camera camera, Target target) {
    this.target = target;
    unit = target.height() / 2;
    perspective = camera.perspective();
    sinYaw = sin(camera.yaw());
    cosYaw = sin(camera.yaw() + 90);
    sinPitch = sin(camera.pitch());
    cosPitch = sin(camera.pitch() + 90);
  }

  /** Whether it looks straight down with no perspective, as at any flat drawing. */
  boolean isFromAbove() {
    return !perspective && cosYaw == 1 && sinPitch == 1;
  }

  /** Writes right, up and toward into {@code seen}, from {@code at} on. */
  void turn(double x, double y, double z, double[] seen, int at) {
    double dx = (x - target.x()) / unit;
    double dy = (y - target.y()) / unit;
    double dz = (z - target.z()) / unit;
    double level = dx * sinYaw - dy * cosYaw;
    seen[at] = dx * cosYaw + dy * sinYaw;
    seen[at + 1] = dz * cosPitch - level * sinPitch;
    seen[at + 2] = dz * sinPitch + level * cosPitch;
  }

  /**
   * Gives a line between two {@linkplain #turn turned} points its perspective, in place.
   *
   * @return whether any of it lies before the eye
   */
  boolean project(double[] ends) {
    if (!perspective) {
      return true;
    }
    boolean tooNear = ends[2] > NEAR_PLANE || ends[5] > NEAR_PLANE;
    if (tooNear && !Clipper.cut(ends, 2, Double.NEGATIVE_INFINITY, NEAR_PLANE)) {
      return false;
    }
    for (int at = 0; at < 6; at += 3) {
      double growth = EYE_DISTANCE / (EYE_DISTANCE - ends[at + 2]);
      ends[at] *= growth;
      ends[at + 1] *= growth;
      // Unlike the distance, this changes evenly along the line on the image.
      ends[at + 2] = growth;
    }
    return true;
  }

  /** Exact at right angles, so that a line seen end on is a point. */
  private static double sin(double degrees) {
    double sine = StrictMath.sin(Math.toRadians(degrees));
    return degrees % 90 == 0 ? Math.rint(sine) : sine;
  }
}
