package linework.runtime;

import linework.runtime.text.Text;
import linework.source.Code;

/** The firefly of space, which carries its own three axes and a pen. */
public final class SpaceFirefly {
  /** The ways to turn. */
  public enum Side {
    LEFT,
    RIGHT,
    UP,
    DOWN;

    public static Side named(Text word, long place) {
      return switch (word.toString()) {
        case "left" -> LEFT;
        case "right" -> RIGHT;
        case "up" -> UP;
        case "down" -> DOWN;
        default ->
            throw new Failure(
                Code.BAD_ARGUMENT,
                "the firefly cannot turn toward `\"" + word + "\"`",
                "the directions are `\"left\"`, `\"right\"`, `\"up\"` and `\"down\"`",
                place);
      };
    }
  }

  private final Easel easel;
  private Vector position = Vector.ZERO;
  private Vector heading = Vector.X;
  private Vector left = Vector.Y;
  private Vector up = Vector.Z;
  private boolean penDown = true;
  private int rgb;

  SpaceFirefly(Easel easel) {
    this.easel = easel;
  }

  public void forward(double distance, long place) {
    Vector from = position;
    Vector to = from.plus(heading.times(distance));
    if (!to.isFinite()) {
      throw new Failure(
          Code.NOT_FINITE,
          "moving forward by `"
              + Numbers.literal(distance)
              + "` would end at `"
              + to
              + "`, which is not a place",
          "`inf` and `nan` come from dividing a float by 0.0, or from a number that keeps growing",
          place);
    }
    position = to;
    if (penDown) {
      easel.line(from, to, rgb, place);
    }
  }

  public void rotate(Text direction, int degrees, long place) {
    turn(Side.named(direction, place), degrees);
  }

  void turn(Side side, int degrees) {
    double cos = Degrees.cos(degrees);
    double sin =
        side == Side.LEFT || side == Side.UP ? Degrees.sin(degrees) : -Degrees.sin(degrees);
    Vector old = heading;
    if (side == Side.LEFT || side == Side.RIGHT) {
      heading = old.times(cos).plus(left.times(sin));
      left = left.times(cos).plus(old.times(-sin));
    } else {
      heading = old.times(cos).plus(up.times(sin));
      up = up.times(cos).plus(old.times(-sin));
    }
    // Quarter turns only swap and negate axes, so they round nothing.
    if (degrees % 90 != 0) {
      straighten();
    }
  }

  /** Takes out what rounding added, so that the axes stay of length 1 and at right angles. */
  private void straighten() {
    heading = nearerToUnit(heading);
    left = nearerToUnit(left.plus(heading.times(-left.dot(heading))));
    up = heading.cross(left);
  }

  /** One step of Newton's method, which is enough when the length is already almost 1. */
  private static Vector nearerToUnit(Vector v) {
    return v.times(1.5 - 0.5 * v.dot(v));
  }

  public void reset() {
    position = Vector.ZERO;
    heading = Vector.X;
    left = Vector.Y;
    up = Vector.Z;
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

  Pose pose() {
    return new Pose(position, heading, left, up);
  }
}
