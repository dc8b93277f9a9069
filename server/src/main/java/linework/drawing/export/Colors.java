package linework.drawing.export;

import java.util.Locale;
import java.util.OptionalInt;

/** Background colours as people write them. */
public final class Colors {
  private static final int OPAQUE = 0xFF000000;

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

  /** Whether black has a contrast below 2 to 1 on this background, as WCAG measures it. */
  static boolean hidesBlack(int background) {
    double luminance =
        0.2126 * linear(background >> 16)
            + 0.7152 * linear(background >> 8)
            + 0.0722 * linear(background);
    return background != Options.TRANSPARENT && luminance < 0.05;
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
