package linework.export;

/**
 * A sheet for a pen plotter.
 *
 * @param margin millimetres left free at each edge
 */
public record Paper(Sheet sheet, double margin) {
  public static final double DEFAULT_MARGIN = 10;

  /** The sizes of paper, in millimetres. */
  public enum Sheet {
    A4(210, 297),
    A3(297, 420),
    LETTER(215.9, 279.4);

    final double shortSide;
    final double longSide;

    Sheet(double shortSide, double longSide) {
      this.shortSide = shortSide;
      this.longSide = longSide;
    }
  }
}
