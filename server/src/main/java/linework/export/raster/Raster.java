package linework.export.raster;

import java.util.Arrays;
import linework.export.Size;
import linework.view.Pen;
import linework.view.Ruler;
import org.jspecify.annotations.Nullable;

/**
 * Antialiased strokes with round ends, as how much of each pixel they cover.
 *
 * <p>A pixel takes the greatest coverage of any stroke. Java2D would blend them instead, which
 * makes a line of many short strokes ragged, and takes several times as long.
 */
public final class Raster implements Pen {
  public static final int FULL = 255;

  private final int width;
  private final int height;
  private final byte[] coverage;
  private final int onlyInk;
  private final @Nullable ColorBuffer colors;
  private final RecentLines recent = new RecentLines();

  /** Coverage fades to nothing at this distance from the middle of a stroke. */
  private final double reach;

  private final double strongest;
  private int left;
  private int top;
  private int right;
  private int bottom;

  public Raster(Size size, double strokeWidth, Inks inks) {
    width = size.width();
    height = size.height();
    coverage = new byte[width * height];
    onlyInk = inks.color(0);
    colors = inks.count() > 1 ? new ColorBuffer(coverage.length) : null;
    // A stroke thinner than a pixel gets paler instead, or it would break up.
    reach = Math.max(strokeWidth, 1) / 2 + 0.5;
    strongest = FULL * Math.min(strokeWidth, 1);
    left = width;
    top = height;
  }

  /** From 0 to {@link #FULL} for each pixel, in rows from the top. */
  public byte[] coverage() {
    return coverage;
  }

  /** The colour of what covers a pixel. */
  public int ink(int pixel) {
    return colors == null ? onlyInk : colors.color(pixel);
  }

  /** Holds every pixel that is covered. */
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
    if (firstRow >= endRow || firstColumn >= endColumn) {
      return;
    }
    left = Math.min(left, firstColumn);
    right = Math.max(right, endColumn);
    top = Math.min(top, firstRow);
    bottom = Math.max(bottom, endRow);

    double dx = x2 - x1;
    double dy = y2 - y1;
    double squared = dx * dx + dy * dy;
    double inverse = squared > 1e-12 ? 1 / squared : 0;
    // A row meets the band around the line in one run of pixels: for a flat line, its whole box.
    boolean flat = Math.abs(dy) < 1;
    double slope = flat ? 0 : dx / dy;
    double halfRun = flat ? Math.abs(dx) + reach : reach * Math.sqrt(squared) / Math.abs(dy);
    for (int row = firstRow; row < endRow; row++) {
      double py = row + 0.5 - y1;
      double middle = x1 + slope * py;
      int end = Math.min(endColumn, after(middle + halfRun));
      for (int column = Math.max(firstColumn, after(middle - halfRun)); column < end; column++) {
        int pixel = row * width + column;
        int old = coverage[pixel] & FULL;
        if (old == FULL && colors == null) {
          continue;
        }
        double px = column + 0.5 - x1;
        double along = unit((px * dx + py * dy) * inverse);
        double ex = px - along * dx;
        double ey = py - along * dy;
        int cover = (int) (strongest * unit(reach - Ruler.distance(ex, ey)) + 0.5);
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
