package linework.export;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Antialiased strokes with round ends, as how much of each pixel they cover.
 *
 * <p>A pixel takes the greatest coverage of any stroke. Java2D would blend them instead, which
 * makes a line of many short strokes ragged, and takes several times as long.
 */
final class Raster implements Pen {
  static final int FULL = 255;

  /** How far the lines that stand for a curve may stray from it, in pixels. */
  private static final double FLATNESS = 0.05;

  private final int width;
  private final int height;
  private final byte[] coverage;
  private final int onlyInk;
  private final @Nullable Tints tints;
  private final Repeats repeats = new Repeats();

  /** Coverage fades to nothing at this distance from the middle of a stroke. */
  private final double reach;

  private final double strongest;
  private int left;
  private int top;
  private int right;
  private int bottom;

  Raster(Size size, double strokeWidth, Inks inks) {
    width = size.width();
    height = size.height();
    coverage = new byte[width * height];
    onlyInk = inks.color(0);
    tints = inks.count() > 1 ? new Tints(coverage.length) : null;
    // A stroke thinner than a pixel gets paler instead, or it would break up.
    reach = Math.max(strokeWidth, 1) / 2 + 0.5;
    strongest = FULL * Math.min(strokeWidth, 1);
    left = width;
    top = height;
  }

  /** From 0 to {@link #FULL} for each pixel, in rows from the top. */
  byte[] coverage() {
    return coverage;
  }

  /** The colour of what covers a pixel. */
  int ink(int pixel) {
    return tints == null ? onlyInk : tints.color(pixel);
  }

  /** Holds every pixel that is covered. */
  Patch inked() {
    return new Patch(left, top, right, bottom);
  }

  void erase() {
    for (int y = top; y < bottom; y++) {
      Arrays.fill(coverage, y * width + left, y * width + right, (byte) 0);
    }
    repeats.forget();
    left = width;
    top = height;
    right = 0;
    bottom = 0;
  }

  @Override
  public void line(
      double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    if (tints == null && repeats.isRepeat(x1, y1, x2, y2)) {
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
        if (old == FULL && tints == null) {
          continue;
        }
        double px = column + 0.5 - x1;
        double along = unit((px * dx + py * dy) * inverse);
        double ex = px - along * dx;
        double ey = py - along * dy;
        int cover = (int) (strongest * unit(reach - Math.sqrt(ex * ex + ey * ey)) + 0.5);
        if (tints != null && cover > 0) {
          cover = tints.mix(pixel, old, cover, rgb, near1 + along * (near2 - near1));
        }
        coverage[pixel] = (byte) Math.max(old, cover);
      }
    }
  }

  @Override
  public void curve(double[] p, int rgb) {
    int steps = isStraight(p) ? 1 : stepsFor(p);
    double x = p[0];
    double y = p[1];
    for (int step = 1; step <= steps; step++) {
      double t = (double) step / steps;
      double nextX = along(p, 0, t);
      double nextY = along(p, 1, t);
      line(x, y, 0, nextX, nextY, 0, rgb);
      x = nextX;
      y = nextY;
    }
  }

  private static boolean isStraight(double[] p) {
    return isEnd(p, 2) && isEnd(p, 4);
  }

  private static boolean isEnd(double[] p, int at) {
    return (p[at] == p[0] && p[at + 1] == p[1]) || (p[at] == p[6] && p[at + 1] == p[7]);
  }

  /** Wang's formula, from how sharply the lines between the points bend. */
  private static int stepsFor(double[] p) {
    double bend = 0;
    for (int i = 0; i < 4; i += 2) {
      double x = p[i] - 2 * p[i + 2] + p[i + 4];
      double y = p[i + 1] - 2 * p[i + 3] + p[i + 5];
      bend = Math.max(bend, Math.sqrt(x * x + y * y));
    }
    return 1 + (int) Math.sqrt(0.75 * bend / FLATNESS);
  }

  private static double along(double[] p, int axis, double t) {
    double s = 1 - t;
    return s * s * (s * p[axis] + 3 * t * p[2 + axis])
        + t * t * (3 * s * p[4 + axis] + t * p[6 + axis]);
  }

  /** The first pixel whose middle lies after a position, for positions on the image. */
  private static int after(double position) {
    return (int) (position + 0.5);
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
