package linework.drawing.export;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** Background colours as people write them, and how ink shows on them. */
public final class Colors {
  private static final int OPAQUE = 0xFF000000;

  /** Colours this close in red, in green and in blue look the same in a thin line. */
  private static final int SAME_COLOR = 12;

  private Colors() {}

  /** Reads {@code #rrggbb}, {@code #rgb}, a common CSS name or {@code transparent}. */
  public static OptionalInt parse(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.equals("transparent") || lower.equals("none")) {
      return OptionalInt.of(Options.TRANSPARENT);
    }
    // A shell takes a bare # for a comment, so it may be left out.
    String digits = lower.startsWith("#") ? lower.substring(1) : digitsOf(lower);
    if (!digits.matches("([0-9a-f]{3}){1,2}")) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        OPAQUE
            | Integer.parseInt(
                digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16));
  }

  /**
   * The colour, as {@code 0xRRGGBB}, in which each ink is drawn on a background. Ink that would not
   * show becomes black on a light background, and white on a dark one. The viewer's {@code
   * theme.ts} and the native {@code svg.hpp} do the same.
   */
  public static IntUnaryOperator shownOn(int background) {
    if (background == Options.TRANSPARENT) {
      return IntUnaryOperator.identity();
    }
    double luminance =
        0.2126 * linear(background >> 16)
            + 0.7152 * linear(background >> 8)
            + 0.0722 * linear(background);
    // Below this, black has a contrast of less than 2 to 1, as WCAG measures it.
    int plain = luminance < 0.05 ? 0xFFFFFF : 0;
    return rgb -> rgb == 0 || lookAlike(rgb, background) ? plain : rgb;
  }

  private static boolean lookAlike(int rgb, int other) {
    for (int shift = 0; shift < 24; shift += 8) {
      if (Math.abs((rgb >> shift & 255) - (other >> shift & 255)) > SAME_COLOR) {
        return false;
      }
    }
    return true;
  }

  private static double linear(int channel) {
    return Math.pow((channel & 255) / 255.0, 2.2);
  }

  private static String digitsOf(String name) {
    return switch (name) {
      case "white" -> "fff";
      case "black" -> "000";
      case "gray", "grey" -> "808080";
      case "silver" -> "c0c0c0";
      case "ivory" -> "fffff0";
      case "beige" -> "f5f5dc";
      case "red" -> "f00";
      case "orange" -> "ffa500";
      case "yellow" -> "ff0";
      case "green" -> "008000";
      case "cyan" -> "0ff";
      case "blue" -> "00f";
      case "navy" -> "000080";
      case "purple" -> "800080";
      case "magenta" -> "f0f";
      case "pink" -> "ffc0cb";
      default -> name;
    };
  }
}
