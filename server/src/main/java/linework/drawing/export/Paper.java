package linework.drawing.export;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.drawing.view.Area;

/**
 * How a drawing is laid out for a pen plotter.
 *
 * @param margin millimetres left free at each edge
 * @param pens the most layers
 */
public record Paper(Sheet sheet, Orientation orientation, double margin, int pens) {
  public static final double DEFAULT_MARGIN = 10;
  public static final int DEFAULT_PENS = 8;
  public static final int MOST_PENS = 1000;

  /** In millimetres. A plot keeps tenths of a micrometre in 32 bits, also along the diagonal. */
  private static final int LONGEST_SIDE = 100_000;

  /** Which way round a named sheet lies. The drawing stays upright on it. */
  public enum Orientation {
    AUTO,
    LANDSCAPE,
    PORTRAIT
  }

  /**
   * A size in millimetres.
   *
   * @param turns whether the sides may be swapped: true for a size such as A4, false for 300x200
   */
  public record Sheet(double width, double height, boolean turns) {
    /** What {@link #parse} reads, for a message. */
    public static final String CHOICES =
        "a0 to a6, letter, legal, tabloid, or a size in millimetres such as 300x200";

    public static Optional<Sheet> parse(String text) {
      String lower = text.toLowerCase(Locale.ROOT);
      Matcher size =
          Pattern.compile("(\\d+(?:\\.\\d+)?)[x×](\\d+(?:\\.\\d+)?)(?:mm)?").matcher(lower);
      if (size.matches()) {
        double width = Double.parseDouble(size.group(1));
        return Optional.of(new Sheet(width, Double.parseDouble(size.group(2)), false));
      }
      return switch (lower) {
        case "a0" -> named(841, 1189);
        case "a1" -> named(594, 841);
        case "a2" -> named(420, 594);
        case "a3" -> named(297, 420);
        case "a4" -> named(210, 297);
        case "a5" -> named(148, 210);
        case "a6" -> named(105, 148);
        case "letter" -> named(215.9, 279.4);
        case "legal" -> named(215.9, 355.6);
        case "tabloid" -> named(279.4, 431.8);
        default -> Optional.empty();
      };
    }

    private static Optional<Sheet> named(double shortSide, double longSide) {
      return Optional.of(new Sheet(shortSide, longSide, true));
    }
  }

  /**
   * The sheet in portrait or landscape, as the orientation or else the shape of the drawing asks.
   */
  public Area sheetFor(Area drawing) {
    boolean landscape =
        orientation == Orientation.AUTO
            ? drawing.width() > drawing.height()
            : orientation == Orientation.LANDSCAPE;
    return sheet.turns() && landscape
        ? new Area(0, 0, sheet.height(), sheet.width())
        : new Area(0, 0, sheet.width(), sheet.height());
  }

  void check() throws ExportException {
    double shortSide = Math.min(sheet.width(), sheet.height());
    double longSide = Math.max(sheet.width(), sheet.height());
    if (!(shortSide >= 1 && longSide <= LONGEST_SIDE)) {
      throw new ExportException("each side of the paper must be from 1 to " + LONGEST_SIDE + " mm");
    }
    if (!(margin >= 0 && 2 * margin < shortSide)) {
      throw new ExportException(
          "the margin must be at least 0 and leave room on the paper, which is "
              + TextOutput.exact(shortSide, false)
              + " mm wide");
    }
    Orientation other =
        sheet.width() > sheet.height() ? Orientation.PORTRAIT : Orientation.LANDSCAPE;
    if (!sheet.turns() && shortSide < longSide && orientation == other) {
      throw new ExportException(
          "paper that is given in millimetres is not turned; for "
              + other.name().toLowerCase(Locale.ROOT)
              + ", write "
              + TextOutput.exact(sheet.height(), false)
              + "x"
              + TextOutput.exact(sheet.width(), false));
    }
  }
}
