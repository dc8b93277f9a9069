package linework.drawing.color;

import java.util.List;

/** A colour in an int, as {@code 0xRRGGBB}. */
public final class Rgb {
  public static final int BLACK = 0;

  /** The highest level of a channel. The lowest is 0. */
  public static final int BRIGHTEST = 255;

  public static final List<String> CHANNELS = List.of("red", "green", "blue");

  private Rgb() {}

  public static int of(int red, int green, int blue) {
    return red << 16 | green << 8 | blue;
  }

  public static int red(int rgb) {
    return rgb >> 16 & BRIGHTEST;
  }

  public static int green(int rgb) {
    return rgb >> 8 & BRIGHTEST;
  }

  public static int blue(int rgb) {
    return rgb & BRIGHTEST;
  }

  public static boolean isLevel(double level) {
    return level >= 0 && level <= BRIGHTEST;
  }
}
