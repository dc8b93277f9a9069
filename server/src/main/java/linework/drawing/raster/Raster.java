package linework.drawing.raster;

import java.util.Arrays;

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
    if (colors != null || !recent.isRepeat(x1, y1, x2, y2)) {
      paint(x1, y1, near1, x2, y2, near2, rgb, reach);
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
  public void speck(double x, double y, double length, double lines, boolean inPatch, int rgb) {
    double radius = reach + (inPatch ? 0.75 * grain * unit((length / grain - 1.3) / 1.5) : 0);
    paint(x, y, 0, x, y, 0, rgb, radius);
  }

  /** Inks the pixels within a radius of a line. */
  private void paint(
      double x1,
      double y1,
      double near1,
      double x2,
      double y2,
      double near2,
      int rgb,
      double radius) {
    int firstRow = Math.max(0, after((y1 < y2 ? y1 : y2) - radius));
    int endRow = Math.min(height, after((y1 < y2 ? y2 : y1) + radius));
    int firstColumn = Math.max(0, after((x1 < x2 ? x1 : x2) - radius));
    int endColumn = Math.min(width, after((x1 < x2 ? x2 : x1) + radius));
    if (firstRow >= endRow || firstColumn >= endColumn) {
      return;
    }
    left = Math.min(left, firstColumn);
    right = Math.max(right, endColumn);
    top = Math.min(top, firstRow);
    bottom = Math.max(bottom, endRow);

    // The distance is worked out here: making a LineSegment for each speck slows a fractal by a
    // fifth.
    double dx = x2 - x1;
    double dy = y2 - y1;
    double squared = dx * dx + dy * dy;
    double inverse = squared > 1e-12 ? 1 / squared : 0;
    // A row meets the band around the line in one run of pixels: for a flat line, its whole box.
    boolean flat = Math.abs(dy) < 1;
    double slope = flat ? 0 : dx / dy;
    double halfRun = flat ? Math.abs(dx) + radius : radius * Math.sqrt(squared) / Math.abs(dy);
    for (int row = firstRow; row < endRow; row++) {
      double y = row + 0.5 - y1;
      double middle = x1 + slope * y;
      int end = Math.min(endColumn, after(middle + halfRun));
      for (int column = Math.max(firstColumn, after(middle - halfRun)); column < end; column++) {
        int pixel = row * width + column;
        int old = coverage[pixel] & FULL;
        if (old == FULL && colors == null) {
          continue;
        }
        double x = column + 0.5 - x1;
        double along = unit((x * dx + y * dy) * inverse);
        double offX = x - along * dx;
        double offY = y - along * dy;
        int cover = (int) (strongest * unit(radius - Math.sqrt(offX * offX + offY * offY)) + 0.5);
        if (colors != null && cover > 0) {
          cover = colors.mix(pixel, old, cover, rgb, near1 + along * (near2 - near1));
        }
        coverage[pixel] = (byte) Math.max(old, cover);
      }
    }
  }

  /** The first pixel whose middle lies after a position, for positions on the image. */
  private static int after(double position) {
    return (int) (position + 0.5);
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
