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
  private static final Text CLOCKWISE = Text.of("clockwise");
  private static final Text COUNTERCLOCKWISE = Text.of("counterclockwise");
  private static final String NOT_FINITE_HELP =
      "`inf` and `nan` come from dividing a float by 0.0, from the `sqrt` of a negative float, or from a number that keeps growing";

  private final LimitedCanvas canvas;
  private Pose pose = Pose.START;
  private boolean penDown = true;

  SpaceFirefly(LimitedCanvas canvas) {
    this.canvas = canvas;
  }

  public void forward(double distance, long place) {
    Vector from = pose.position();
    Vector to = from.plus(pose.heading().times(distance));
    if (!to.isFinite()) {
      throw new Failure(
          Code.NOT_FINITE,
          "moving forward by `"
              + Numbers.literal(distance)
              + "` would end at `"
              + Numbers.literal(to)
              + "`, which is not a place",
          NOT_FINITE_HELP,
          place);
    }
    pose = new Pose(to, pose.heading(), pose.left(), pose.up());
    if (penDown) {
      canvas.line(from.x(), from.y(), from.z(), to.x(), to.y(), to.z(), place);
    }
  }

  public void rotate(Text direction, int degrees, long place) {
    rotate(direction, (double) degrees, place);
  }

  public void rotate(Text direction, double degrees, long place) {
    if (!Double.isFinite(degrees)) {
      throw new Failure(
          Code.NOT_FINITE,
          "the firefly cannot turn by `" + Numbers.literal(degrees) + "` degrees",
          NOT_FINITE_HELP,
          place);
    }
    double cos = Degrees.cos(degrees);
    double sin = Degrees.sin(degrees);
    if (direction.equals(LEFT)) {
      pose = pose.turnedLeft(cos, sin);
    } else if (direction.equals(RIGHT)) {
      pose = pose.turnedLeft(cos, -sin);
    } else if (direction.equals(UP)) {
      pose = pose.turnedUp(cos, sin);
    } else if (direction.equals(DOWN)) {
      pose = pose.turnedUp(cos, -sin);
    } else if (direction.equals(CLOCKWISE)) {
      pose = pose.rolledClockwise(cos, sin);
    } else if (direction.equals(COUNTERCLOCKWISE)) {
      pose = pose.rolledClockwise(cos, -sin);
    } else {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "the firefly cannot turn toward `\"" + direction + "\"`",
          "the directions are `\"left\"`, `\"right\"`, `\"up\"`, `\"down\"`, `\"clockwise\"` and `\"counterclockwise\"`",
          place);
    }
    // Quarter turns only swap and negate axes, so they round nothing.
    if (degrees % 90 != 0) {
      pose = pose.straightened();
    }
  }

  public void reset() {
    pose = Pose.START;
  }

  public void setPen(boolean down) {
    penDown = down;
  }

  public boolean pen() {
    return penDown;
  }

  /** A program can ask about the pen, but not where the firefly is. */
  void imitate(SpaceFirefly other) {
    penDown = other.penDown;
  }

  Pose pose() {
    return pose;
  }
}
