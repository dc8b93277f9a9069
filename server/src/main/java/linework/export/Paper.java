package linework.export;

/**
 * A sheet for a pen plotter.
 *
 * @param margin millimetres left free at each edge
 */
public record Paper(Sheet sheet, double margin) {
  public static final double DEFAULT_MARGIN = 10;

  void check() throws ExportException {
    if (!(margin >= 0 && 2 * margin < sheet.shortSide)) {
      throw new ExportException(
          "the margin must be at least 0 and leave room on the paper, which is "
              + TextOutput.exact(sheet.shortSide, false)
              + " mm wide");
    }
  }

  /** The sizes of paper, in millimetres. */
  public enum Sheet {
    A4(210, 297),
    A3(297, 420),
    LETTER(215.9, 279.4);

    public final double shortSide;
    public final double longSide;

    Sheet(double shortSide, double longSide) {
      this.shortSide = shortSide;
      this.longSide = longSide;
    }
  }
}
