package linework.backend.runtime;

import java.util.Arrays;
import linework.base.source.Code;
import linework.base.source.Phrases;
import linework.drawing.color.Rgb;
import linework.drawing.lsystem.LSystem;

/**
 * Walks an L-system. Its heading is a whole number of tiny units, so turns add up exactly and the
 * same few headings come back, whose directions are then remembered.
 */
final class Turtle {
  private static final double UNITS_PER_DEGREE = 1e12;
  private static final long FULL_TURN = 360_000_000_000_000L;
  private static final int MEMORY_BITS = 10;
  private static final int SAVED_PER_PUSH = 5;

  private final Context context;
  private final LimitedCanvas canvas;

  private final long[] knownHeadings = new long[1 << MEMORY_BITS];
  private final double[] knownDirections = new double[2 << MEMORY_BITS];

  private double x;
  private double y;
  private long heading;
  private double scale = 1;

  /**
   * An x, a y, a heading, a scale and a colour for each push. A double holds any heading exactly.
   */
  private double[] saved = new double[SAVED_PER_PUSH * 64];

  private int savedLength;

  Turtle(Context context, LimitedCanvas canvas) {
    this.context = context;
    this.canvas = canvas;
    Arrays.fill(knownHeadings, -1);
  }

  /** An angle as {@link #turn} takes it. */
  static long units(double degrees) {
    return Math.floorMod((long) Math.rint(degrees % 360 * UNITS_PER_DEGREE), FULL_TURN);
  }

  void reset() {
    x = 0;
    y = 0;
    heading = 0;
    scale = 1;
    canvas.color.rgb = Rgb.BLACK;
    savedLength = 0;
  }

  void turn(long units) {
    long sum = heading + units;
    heading = sum >= FULL_TURN ? sum - FULL_TURN : sum;
  }

  double scale() {
    return scale;
  }

  void scale(double factor) {
    scale *= factor;
  }

  void color(int rgb) {
    canvas.color.rgb = rgb;
  }

  /** The line has its own {@code place}, and an error belongs to the {@code call}. */
  void move(double distance, long place, long call) {
    double fromX = x;
    double fromY = y;
    jump(distance, call);
    canvas.line(fromX, fromY, 0, x, y, 0, place);
  }

  void jump(double distance, long call) {
    int direction = direction();
    x += distance * scale * knownDirections[direction];
    y += distance * scale * knownDirections[direction + 1];
    if (!(Math.abs(x) + Math.abs(y) <= LSystem.FARTHEST)) {
      throw new Failure(
          Code.LIMIT,
          "the turtle has gone further than a number can hold",
          "use a smaller depth, or a `scale` that is closer to 1",
          call);
    }
  }

  void push(long place) {
    if (savedLength == saved.length) {
      long bytes = 2L * saved.length * Double.BYTES;
      if (bytes > context.limits().get(Limit.MEMORY)) {
        throw context
            .limits()
            .exceeded(
                Limit.MEMORY,
                "the turtle has saved "
                    + Phrases.number(savedLength / SAVED_PER_PUSH)
                    + " positions, and has no room for more",
                "each `push()` needs a `pop()` after it, as each opening bracket needs a closing one",
                place);
      }
      context.reserve(bytes, place);
      saved = Arrays.copyOf(saved, 2 * saved.length);
    }
    saved[savedLength++] = x;
    saved[savedLength++] = y;
    saved[savedLength++] = (double) heading;
    saved[savedLength++] = scale;
    saved[savedLength++] = canvas.color.rgb;
  }

  /** Goes back to the last push, and tells whether there was one. */
  boolean pop() {
    if (savedLength == 0) {
      return false;
    }
    canvas.color.rgb = (int) saved[--savedLength];
    scale = saved[--savedLength];
    heading = (long) saved[--savedLength];
    y = saved[--savedLength];
    x = saved[--savedLength];
    return true;
  }

  Pose pose() {
    int direction = direction();
    return Pose.inPlane(x, y, knownDirections[direction], knownDirections[direction + 1]);
  }

  /** Where the heading's cosine, and then its sine, are in {@link #knownDirections}. */
  private int direction() {
    int slot = (int) ((heading * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - MEMORY_BITS));
    if (knownHeadings[slot] != heading) {
      double degrees = heading / UNITS_PER_DEGREE;
      knownHeadings[slot] = heading;
      knownDirections[2 * slot] = Degrees.cos(degrees);
      knownDirections[2 * slot + 1] = Degrees.sin(degrees);
    }
    return 2 * slot;
  }
}
