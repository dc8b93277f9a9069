package linework.preview.picture;

import linework.scene.Bounds;
import linework.view.Camera;
import linework.view.Camera.Target;
import linework.view.View;

/**
 * Turns points into pixels. A point at ({@link #across}, {@link #down}) / {@link #depth} from the
 * screen's middle is seen when its depth is at least {@link #NEAR}. The viewer has the same lens.
 */
public final class Lens {
  static final double NEAR = 0.02;

  /** How far the eye is from the target, in heights of the view. */
  static final double DISTANCE = 0.5 / Math.tan(Math.toRadians(Camera.FIELD_OF_VIEW / 2));

  final double width;
  final double height;
  private final boolean perspective;
  private final Target target;
  private final double scale;
  private final double sinYaw;
  private final double cosYaw;
  private final double sinPitch;
  private final double cosPitch;

  /** A rectangle of pixels. */
  public record Window(double left, double top, double right, double bottom) {
    boolean holds(double x, double y) {
      return x >= left && x <= right && y >= top && y <= bottom;
    }
  }

  /** A lens for a screen with that many pixels to each of the view's. */
  public Lens(View view, Target target, double density) {
    this.width = view.width() * density;
    this.height = view.height() * density;
    this.perspective = view.perspective();
    this.target = target;
    this.scale = height / target.height();
    this.sinYaw = Math.sin(Math.toRadians(view.yaw()));
    this.cosYaw = Math.cos(Math.toRadians(view.yaw()));
    this.sinPitch = Math.sin(Math.toRadians(view.pitch()));
    this.cosPitch = Math.cos(Math.toRadians(view.pitch()));
  }

  Window screen() {
    return new Window(0, 0, width, height);
  }

  /** The pixel column of a flat drawing's point, which needs none of the turning. */
  double flatX(double x) {
    return width / 2 + (x - target.x()) * scale;
  }

  double flatY(double y) {
    return height / 2 - (y - target.y()) * scale;
  }

  double across(double x, double y) {
    return ((x - target.x()) * cosYaw + (y - target.y()) * sinYaw) * scale;
  }

  double down(double x, double y, double z) {
    return (ahead(x, y) * sinPitch + (z - target.z()) * cosPitch) * -scale;
  }

  /** How much nearer to the eye a point is than the target, in the program's units. */
  double toward(double x, double y, double z) {
    return (z - target.z()) * sinPitch - ahead(x, y) * cosPitch;
  }

  double depth(double toward) {
    return perspective ? 1 - toward / (DISTANCE * target.height()) : 1;
  }

  /** False only if all of the box is outside the window. */
  boolean maySee(Bounds box, Window window) {
    int outside = 0b11111;
    for (double[] corner : corners(box)) {
      double depth = depth(toward(corner[0], corner[1], corner[2]));
      double x = across(corner[0], corner[1]) + depth * width / 2;
      double y = down(corner[0], corner[1], corner[2]) + depth * height / 2;
      outside &=
          (x < window.left * depth ? 1 : 0)
              | (x > window.right * depth ? 2 : 0)
              | (y < window.top * depth ? 4 : 0)
              | (y > window.bottom * depth ? 8 : 0)
              | (depth < NEAR ? 16 : 0);
    }
    return outside == 0;
  }

  private double ahead(double x, double y) {
    return (y - target.y()) * cosYaw - (x - target.x()) * sinYaw;
  }

  static double[][] corners(Bounds box) {
    double[][] corners = new double[8][];
    for (int i = 0; i < corners.length; i++) {
      corners[i] =
          new double[] {
            (i & 1) == 0 ? box.minX() : box.maxX(),
            (i & 2) == 0 ? box.minY() : box.maxY(),
            (i & 4) == 0 ? box.minZ() : box.maxZ()
          };
    }
    return corners;
  }
}
