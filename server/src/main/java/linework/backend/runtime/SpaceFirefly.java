package linework.backend.runtime;

import linework.backend.runtime.text.Text;
import linework.base.source.Code;
import linework.drawing.scene.Vector;

/** The firefly of space, which carries its own three axes and a pen. */
public final class SpaceFirefly {
  private static final Text LEFT = Text.of("left");
  private static final Text RIGHT = Text.of("right");
  private static final Text UP = Text.of("up");
  private static final Text DOWN = Text.of("down");

  private final LimitedCanvas canvas;
  private final Axis heading = new Axis();
  private final Axis left = new Axis();
  private final Axis up = new Axis();
  private Vector position = Vector.ZERO;
  private boolean penDown = true;
  private int rgb;

  SpaceFirefly(LimitedCanvas canvas) {
    this.canvas = canvas;
    reset();
  }

  public void forward(double distance, long place) {
    Vector from = position;
    Vector to =
        new Vector(
            from.x() + heading.x * distance,
            from.y() + heading.y * distance,
            from.z() + heading.z * distance);
    if (!to.isFinite()) {
      throw new Failure(
          Code.NOT_FINITE,
          "moving forward by `"
              + Numbers.literal(distance)
              + "` would end at `"
              + Numbers.literal(to)
              + "`, which is not a place",
          "`inf` and `nan` come from dividing a float by 0.0, or from a number that keeps growing",
          place);
    }
    position = to;
    if (penDown) {
      canvas.line(from, to, rgb, place);
    }
  }

  public void rotate(Text direction, int degrees, long place) {
    double cos = Degrees.cos(degrees);
    double sin = Degrees.sin(degrees);
    if (direction.equals(LEFT)) {
      heading.turnToward(left, cos, sin);
    } else if (direction.equals(RIGHT)) {
      heading.turnToward(left, cos, -sin);
    } else if (direction.equals(UP)) {
      heading.turnToward(up, cos, sin);
    } else if (direction.equals(DOWN)) {
      heading.turnToward(up, cos, -sin);
    } else {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "the firefly cannot turn toward `\"" + direction + "\"`",
          "the directions are `\"left\"`, `\"right\"`, `\"up\"` and `\"down\"`",
          place);
    }
    // Quarter turns only swap and negate axes, so they round nothing.
    if (degrees % 90 != 0) {
      straighten();
    }
  }

  /** Takes out what rounding added, so that the axes stay of length 1 and at right angles. */
  private void straighten() {
    heading.bringToUnitLength();
    left.makePerpendicularTo(heading);
    left.bringToUnitLength();
    up.setToCross(heading, left);
  }

  public void reset() {
    position = Vector.ZERO;
    heading.set(1, 0, 0);
    left.set(0, 1, 0);
    up.set(0, 0, 1);
  }

  public void setPen(boolean down) {
    penDown = down;
  }

  public boolean pen() {
    return penDown;
  }

  public void setColor(IntVector color, long place) {
    rgb =
        channel("red", color.x(), place) << 16
            | channel("green", color.y(), place) << 8
            | channel("blue", color.z(), place);
  }

  public IntVector color() {
    return new IntVector(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }

  private static int channel(String name, int amount, long place) {
    if (amount < 0 || amount > 255) {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "the " + name + " of a colour must be from 0 to 255, but this is " + amount,
          "a colour is `(red, green, blue)`, from `(0, 0, 0)` for black to `(255, 255, 255)` for white",
          place);
    }
    return amount;
  }

  /** A program can ask about the pen, but not where the firefly is. */
  void imitate(SpaceFirefly other) {
    penDown = other.penDown;
    rgb = other.rgb;
  }

  Pose pose() {
    return new Pose(position, heading.toVector(), left.toVector(), up.toVector());
  }
}
