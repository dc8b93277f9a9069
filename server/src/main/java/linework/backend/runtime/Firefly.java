package linework.backend.runtime;

import linework.base.source.Code;
import linework.drawing.scene.Vector;

/** The firefly of the plane, which moves by a distance along a direction, in 32-bit floats. */
public final class Firefly {
  private final LimitedCanvas canvas;
  private float x;
  private float y;
  private float headingX = 1;
  private float headingY;
  private float lastDistance;
  private long lastDirection;

  Firefly(LimitedCanvas canvas) {
    this.canvas = canvas;
  }

  /** Moves with the light on, and gives the new position. */
  public long on(float distance, long direction, long place) {
    float fromX = x;
    float fromY = y;
    long position = off(distance, direction, place);
    canvas.line(fromX, fromY, 0, x, y, 0, place);
    return position;
  }

  /** Moves with the light off, and gives the new position. */
  public long off(float distance, long direction, long place) {
    float dx = Vec2.x(direction);
    float dy = Vec2.y(direction);
    float length = Numbers.sqrt(dx * dx + dy * dy);
    if (length == 0) {
      throw noDirection(direction, place);
    }
    float unitX = dx / length;
    float unitY = dy / length;
    float toX = distance * unitX + x;
    float toY = distance * unitY + y;
    if (!Float.isFinite(toX) || !Float.isFinite(toY)) {
      throw notFinite(distance, direction, Vec2.of(toX, toY), place);
    }
    x = toX;
    y = toY;
    headingX = unitX;
    headingY = unitY;
    lastDistance = distance;
    lastDirection = direction;
    return Vec2.of(toX, toY);
  }

  public float lastDistance() {
    return lastDistance;
  }

  public Vector lastDirection() {
    return new Vector(Vec2.x(lastDirection), Vec2.y(lastDirection), 0);
  }

  void imitate(Firefly other) {
    x = other.x;
    y = other.y;
  }

  Pose pose() {
    return Pose.inPlane(x, y, headingX, headingY);
  }

  private static Failure noDirection(long direction, long place) {
    return new Failure(
        Code.ZERO_DIRECTION,
        "the direction `" + Vec2.literal(direction) + "` has no length, so it points nowhere",
        "a direction needs an x or a y that is not 0, such as `[1, 0]` for right or `[0, 1]` for up",
        place);
  }

  private static Failure notFinite(float distance, long direction, long end, long place) {
    return new Failure(
        Code.NOT_FINITE,
        "moving `"
            + Numbers.literal(distance)
            + "` along `"
            + Vec2.literal(direction)
            + "` would end at `"
            + Vec2.literal(end)
            + "`, which is not a place",
        "`inf` and `nan` come from dividing a float by 0, from the root of a negative float, or from a number that keeps growing",
        place);
  }
}
