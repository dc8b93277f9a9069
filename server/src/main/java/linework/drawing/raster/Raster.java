package linework.drawing.raster;

import java.util.Arrays;
import linework.drawing.geometry.Distance;
import linework.drawing.geometry.LineSegment;

/**
 * Antialiased strokes with round ends, as how much of each pixel they cover.
 *
 * <p>A pixel takes the greatest coverage of any stroke. Java2D would blend them instead, which
 * makes a line of many short strokes ragged, and takes several times as long.
 */
public final class Raster extends PixelGrid {

  /** The share of its colour that the thinnest stroke keeps, so that it still shows. */
  private static final double PALEST = 0.1;

  private final RecentLines recent = new RecentLines();

  /** Coverage fades to nothing at this distance from the middle of a stroke. */
  private final double reach;

  private final double strongest;
  private final double grain;

  private int left;
  private int top;
  private int right;
  private int bottom;

  public Raster(int width, int height, double strokeWidth, Inks inks) {
    super(width, height, inks.count() == 1 ? inks.color(0) : null);
    // A stroke thinner than a pixel gets paler instead, or it would break up.
    reach = Math.max(strokeWidth, 1) / 2 + 0.5;
    strongest = FULL * Math.max(PALEST, Math.min(strokeWidth, 1));
    // Detail that is far finer than a stroke is lost in it.
    grain = Math.max(0.5, reach / 4);
    left = width;
    top = height;
  }

  /** The box around all pixels that have ink. */
  public PixelBox inked() {
    return new PixelBox(left, top, right, bottom);
  }

  public void erase() {
    for (int y = top; y < bottom; y++) {
      Arrays.fill(coverage, y * width + left, y * width + right, (byte) 0);
    }
    recent.forget();
    left = width;
    top = height;
    right = 0;
    bottom = 0;
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    if (colors == null && recent.isRepeat(x1, y1, x2, y2)) {
      return;
    }
    int firstRow = Math.max(0, after((y1 < y2 ? y1 : y2) - reach));
    int endRow = Math.min(height, after((y1 < y2 ? y2 : y1) + reach));
    int firstColumn = Math.max(0, after((x1 < x2 ? x1 : x2) - reach));
    int endColumn = Math.min(width, after((x1 < x2 ? x2 : x1) + reach));
    if (!include(firstRow, endRow, firstColumn, endColumn)) {
      return;
    }

    double dx = x2 - x1;
    double dy = y2 - y1;
    LineSegment line = new LineSegment(x1, y1, x2, y2);
    // A row meets the band around the line in one run of pixels: for a flat line, its whole box.
    boolean flat = Math.abs(dy) < 1;
    double slope = flat ? 0 : dx / dy;
    double halfRun = flat ? Math.abs(dx) + reach : reach * Distance.of(dx, dy) / Math.abs(dy);
    for (int row = firstRow; row < endRow; row++) {
      double y = row + 0.5;
      double middle = x1 + slope * (y - y1);
      int end = Math.min(endColumn, after(middle + halfRun));
      for (int column = Math.max(firstColumn, after(middle - halfRun)); column < end; column++) {
        int pixel = row * width + column;
        int old = coverage[pixel] & FULL;
        if (old == FULL && colors == null) {
          continue;
        }
        double x = column + 0.5;
        int cover = (int) (strongest * unit(reach - line.distanceTo(x, y, 0)) + 0.5);
        if (colors != null && cover > 0) {
          cover =
              colors.mix(
                  pixel, old, cover, rgb, near1 + line.nearestShare(x, y, 0) * (near2 - near1));
        }
        coverage[pixel] = (byte) Math.max(old, cover);
      }
    }
  }

  @Override
  public double grain() {
    return grain;
  }

  /**
   * Draws a dot. Inside an inked area the dot grows with the length of its lines, so that no
   * background shows between dots.
   */
  @Override
  public void speck(double x, double y, double length, double lines, boolean inPatch) {

    double radius = reach + (inPatch ? 0.75 * grain * unit((length / grain - 1.3) / 1.5) : 0);
    int firstRow = Math.max(0, after(y - radius));
    int endRow = Math.min(height, after(y + radius));
    int firstColumn = Math.max(0, after(x - radius));
    int endColumn = Math.min(width, after(x + radius));
    if (!include(firstRow, endRow, firstColumn, endColumn)) {
      return;
    }
    for (int row = firstRow; row < endRow; row++) {
      for (int column = firstColumn; column < endColumn; column++) {
        int old = coverage[row * width + column] & FULL;
        if (old < FULL) {
          double distance = Distance.of(column + 0.5 - x, row + 0.5 - y);
          coverage[row * width + column] =
              (byte) Math.max(old, (int) (strongest * unit(radius - distance) + 0.5));
        }
      }
    }
  }

  /** Grows the {@link #inked} box to hold a block of pixels. False if the block is empty. */
  private boolean include(int firstRow, int endRow, int firstColumn, int endColumn) {
    if (firstRow >= endRow || firstColumn >= endColumn) {
      return false;
    }
    left = Math.min(left, firstColumn);
    right = Math.max(right, endColumn);
    top = Math.min(top, firstRow);
    bottom = Math.max(bottom, endRow);
    return true;
  }

  /** The first pixel whose middle lies after a position, for positions on the image. */
  private static int after(double position) {
    return (int) (position + 0.5);
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
