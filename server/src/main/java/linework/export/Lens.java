package linework.export;

import linework.view.Camera;
import linework.view.Camera.Projection;
import linework.view.Camera.Target;

/**
 * Turns a point of a scene into one that a camera sees: right, up and toward the eye. These are
 * measured from the target in halves of its height, so that drawings of any size stay in range.
 */
final class Lens {
  private static final double HALF_VIEW = Math.toRadians(Camera.FIELD_OF_VIEW / 2);
  private static final double EYE_DISTANCE = 1 / StrictMath.tan(HALF_VIEW);

  /** What is closer to the eye than this plane is cut off. */
  private static final double NEAR_PLANE = EYE_DISTANCE * 0.999;

  private final Target target;
  private final double unit;
  private final boolean perspective;
  private final double sinYaw;
  private final double cosYaw;
  private final double sinPitch;
  private final double cosPitch;

  /**
   * @param unit the length that becomes 1
   */
  Lens(Camera camera, Target target, double unit) {
    this.target = target;
    this.unit = unit;
    perspective = camera.projection() == Projection.PERSPECTIVE;
    sinYaw = sin(camera.yaw());
    cosYaw = sin(camera.yaw() + 90);
    sinPitch = sin(camera.pitch());
    cosPitch = sin(camera.pitch() + 90);
  }

  /** Writes right, up and near into {@code seen}, from {@code at} on. */
  void turn(double x, double y, double z, double[] seen, int at) {
    double dx = (x - target.x()) / unit;
    double dy = (y - target.y()) / unit;
    double dz = (z - target.z()) / unit;
    double toward = dx * sinYaw - dy * cosYaw;
    seen[at] = dx * cosYaw + dy * sinYaw;
    seen[at + 1] = dz * cosPitch - toward * sinPitch;
    seen[at + 2] = dz * sinPitch + toward * cosPitch;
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
    if (ends[2] > NEAR_PLANE && ends[5] > NEAR_PLANE) {
      return false;
    }
    cutAtNearPlane(ends, 0, 3);
    cutAtNearPlane(ends, 3, 0);
    for (int at = 0; at < 6; at += 3) {
      double growth = EYE_DISTANCE / (EYE_DISTANCE - ends[at + 2]);
      ends[at] *= growth;
      ends[at + 1] *= growth;
      // Unlike the distance, this changes evenly along the line on the image.
      ends[at + 2] = growth;
    }
    return true;
  }

  private static void cutAtNearPlane(double[] ends, int cut, int kept) {
    if (ends[cut + 2] > NEAR_PLANE) {
      double share = (NEAR_PLANE - ends[kept + 2]) / (ends[cut + 2] - ends[kept + 2]);
      ends[cut] = ends[kept] + share * (ends[cut] - ends[kept]);
      ends[cut + 1] = ends[kept + 1] + share * (ends[cut + 1] - ends[kept + 1]);
      ends[cut + 2] = NEAR_PLANE;
    }
  }

  /** Exact at right angles, so that a line seen end on is a point. */
  private static double sin(double degrees) {
    double sine = StrictMath.sin(Math.toRadians(degrees));
    return degrees % 90 == 0 ? Math.rint(sine) : sine;
  }
}
