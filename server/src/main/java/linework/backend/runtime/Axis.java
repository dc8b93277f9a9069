package linework.backend.runtime;

import linework.drawing.scene.Vector;

/**
 * One of the three unit vectors that a firefly carries. It changes in place, so turns allocate
 * nothing.
 */
final class Axis {
  double x;
  double y;
  double z;

  void set(double newX, double newY, double newZ) {
    x = newX;
    y = newY;
    z = newZ;
  }

  /** Turns by an angle toward another axis, which is carried along. */
  void turnToward(Axis side, double cos, double sin) {
    double oldX = x;
    double oldY = y;
    double oldZ = z;
    set(x * cos + side.x * sin, y * cos + side.y * sin, z * cos + side.z * sin);
    side.set(side.x * cos - oldX * sin, side.y * cos - oldY * sin, side.z * cos - oldZ * sin);
  }

  /** One step of Newton's method, which is enough when the length is already almost 1. */
  void bringToUnitLength() {
    double factor = 1.5 - 0.5 * dot(this);
    set(x * factor, y * factor, z * factor);
  }

  void makePerpendicularTo(Axis other) {
    double overlap = dot(other);
    set(x - other.x * overlap, y - other.y * overlap, z - other.z * overlap);
  }

  void setToCross(Axis a, Axis b) {
    set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  }

  Vector toVector() {
    return new Vector(x, y, z);
  }

  private double dot(Axis other) {
    return x * other.x + y * other.y + z * other.z;
  }
}
