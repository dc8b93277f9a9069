package linework.backend.runtime;

import linework.base.source.Code;
import linework.drawing.color.Rgb;

/** The colour in which a run draws its next strokes. It starts black. */
public final class PenColor {
  int rgb = Rgb.BLACK;

  /** Takes ints, longs or floats. A float is rounded to the nearest whole number. */
  public void set(Object red, Object green, Object blue, long place) {
    rgb =
        Rgb.of(level("red", red, place), level("green", green, place), level("blue", blue, place));
  }

  public void set(IntVector color, long place) {
    set(color.x(), color.y(), color.z(), place);
  }

  public int rgb() {
    return rgb;
  }

  public IntVector get() {
    return new IntVector(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb));
  }

  private static int level(String channel, Object amount, long place) {
    double level = Math.floor(((Number) amount).doubleValue() + 0.5);
    if (!Rgb.isLevel(level)) {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "the "
              + channel
              + " of a colour must be from 0 to 255, but this is "
              + (amount instanceof Float real ? Numbers.literal(real) : amount),
          "a colour is `(red, green, blue)`, from `(0, 0, 0)` for black to `(255, 255, 255)` for white",
          place);
    }
    return (int) level;
  }
}
