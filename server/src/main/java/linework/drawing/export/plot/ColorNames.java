package linework.drawing.export.plot;

import java.util.List;
import linework.drawing.color.Rgb;

/** Says in a word or two which pen to pick up for a colour. */
final class ColorNames {
  /** A name for every 30 degrees of hue, from red on. */
  private static final List<String> HUES =
      List.of(
          "red", "orange", "yellow", "green", "green", "green", "cyan", "blue", "blue", "purple",
          "magenta", "pink");

  /** With less saturation or brightness than this, a colour's hue does not show. */
  private static final double FAINT = 0.15;

  private ColorNames() {}

  static String of(int rgb) {
    // java.awt.Color knows these formulas, but loads native libraries that an SVG does not need.
    int red = Rgb.red(rgb);
    int green = Rgb.green(rgb);
    int blue = Rgb.blue(rgb);
    double most = Math.max(red, Math.max(green, blue));
    double brightness = most / 255;
    double saturation = 1 - Math.min(red, Math.min(green, blue)) / most;
    if (brightness < FAINT || saturation < FAINT) {
      return brightness < 0.25 ? "black" : brightness > 0.9 ? "white" : "gray";
    }
    double turns =
        Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) / (2 * Math.PI);
    String hue = HUES.get(Math.floorMod(Math.round(turns * HUES.size()), HUES.size()));
    return brightness < 0.6 ? "dark " + hue : saturation < 0.5 ? "light " + hue : hue;
  }
}
