package linework.drawing.raster;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Antialiased strokes with round ends, as how much of each pixel they cover.
 *
 * <p>A pixel takes the greatest coverage of any stroke. Java2D would blend them instead, which
 * makes a line of many short strokes ragged, and takes several times as long.
 */
public final class Raster extends PixelGrid {

  /** The share of its colour that the thinnest stroke keeps, so that it still shows. */
  private static final double PALEST = 0.1;

  /** In pixels, across plus down. */
  private static final double SHORT_LINE = 3;

  private final RecentLines recent = new RecentLines();

  /** Coverage fades to nothing at this distance from the middle of a stroke. */
  private final double reach;

  private final int strongest;
  private final double grain;

  // The box around the ink that came since the last `watchChanges`, and around the ink before.
  private int left;
  private int top;
  private int right;
  private int bottom;
  private PixelBox earlier;

  private byte @Nullable [] changes;

  public Raster(int width, int height, double strokeWidth, Inks inks) {
    super(width, height, inks.count() == 1 ? inks.color(0) : null);
    // A stroke thinner than a pixel gets paler instead, or it would break up.
    reach = Math.max(strokeWidth, 1) / 2 + 0.5;
    strongest = (int) Math.round(FULL * Math.max(PALEST, Math.min(strokeWidth, 1)));
    // Detail that is far finer than a stroke is lost in it.
    grain = Math.max(0.5, reach / 4);
    forgetChanges();
    earlier = changed();
  }

  /** The box around all pixels that have ink. */
  public PixelBox inked() {
    return earlier.union(changed());
  }

  /** The box around the pixels that were inked since {@link #watchChanges}. */
  public PixelBox changed() {
    return new PixelBox(left, top, right, bottom);
  }

  /** Gives a byte for each pixel, which is 0 until the pixel is next inked. */
  public byte[] watchChanges() {
    earlier = inked();
    forgetChanges();
    changes = changes == null ? new byte[coverage.length] : changes;
    return changes;
  }

  public void erase() {
    clear(coverage, inked());
    recent.forget();
    forgetChanges();
    earlier = changed();
  }

  private void forgetChanges() {
    if (changes != null) {
      clear(changes, changed());
    }
    left = width;
    top = height;
    right = 0;
    bottom = 0;
  }

  private void clear(byte[] plane, PixelBox box) {
    for (int y = box.top(); y < box.bottom(); y++) {
      Arrays.fill(plane, y * width + box.left(), y * width + box.right(), (byte) 0);
    }
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    double x = (x1 + x2) / 2;
    double y = (y1 + y2) / 2;

    double near = (near1 + near2) / 2;
    if (Math.abs(x2 - x1) + Math.abs(y2 - y1) < SHORT_LINE) {
      paintShort(x, y, near, x2 - x1, y2 - y1, near2 - near1, rgb, reach);
    } else if (colors != null || !recent.isRepeat(x1, y1, x2, y2)) {
      paintLong(x, y, near, x2 - x1, y2 - y1, near2 - near1, rgb);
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
    paintShort(x, y, 0, 0, 0, 0, rgb, radius);
  }

  /** The pixels that lie this far or less from a point, which from now on count as changed. */
  private PixelBox enter(double x, double y, double across, double down) {
    PixelBox box =
        new PixelBox(
            Math.max(0, after(x - across)),
            Math.max(0, after(y - down)),
            Math.min(width, after(x + across)),
            Math.min(height, after(y + down)));
    if (!box.isEmpty()) {
      left = Math.min(left, box.left());
      top = Math.min(top, box.top());
      right = Math.max(right, box.right());
      bottom = Math.max(bottom, box.bottom());
    }
    return box;
  }

  /**
   * Inks the pixels within a radius of a line, by trying its whole box. The line is given by its
   * middle, and by how x, y and nearness change from its start to its end.
   */
  private void paintShort(
      double x, double y, double near, double dx, double dy, double rise, int rgb, double radius) {
    PixelBox box = enter(x, y, Math.abs(dx) / 2 + radius, Math.abs(dy) / 2 + radius);
    double inverse = 1 / (dx * dx + dy * dy + 1e-12);
    double nearest = near + Math.abs(rise) / 2;
    for (int row = box.top(); row < box.bottom(); row++) {
      for (int column = box.left(); column < box.right(); column++) {
        int pixel = row * width + column;
        if (mayChange(pixel, 1, nearest)) {
          double offX = column + 0.5 - x;
          double offY = row + 0.5 - y;
          double along = unit((offX * dx + offY * dy) * inverse + 0.5) - 0.5;
          offX -= along * dx;
          offY -= along * dy;
          addInk(pixel, radius - Math.sqrt(offX * offX + offY * offY), rgb, near + along * rise);
        }
      }
    }
  }

  /** As {@link #paintShort}, but tries only the band along the line. */
  private void paintLong(
      double x, double y, double near, double dx, double dy, double rise, int rgb) {
    PixelBox box = enter(x, y, Math.abs(dx) / 2 + reach, Math.abs(dy) / 2 + reach);
    if (box.isEmpty()) {
      return;
    }

    // Steps go along u, the axis on which the line is longer. Each inks a run of pixels along v.
    boolean steep = Math.abs(dy) >= Math.abs(dx);
    double middleU = steep ? y : x;
    double middleV = steep ? x : y;
    int firstV = steep ? box.left() : box.top();
    int endV = steep ? box.right() : box.bottom();
    int endU = steep ? box.bottom() : box.right();
    int strideU = steep ? width : 1;
    int strideV = steep ? 1 : width;

    double length = Math.sqrt(dx * dx + dy * dy);
    double cos = (steep ? dy : dx) / length;
    double sin = (steep ? dx : dy) / length;
    double risePerPixel = rise / length;
    double slope = sin / cos;
    double halfRun = reach / Math.abs(cos);
    // All runs have one length, so the processor predicts the end of the inner loop.
    int run = Math.min(endV - firstV, (int) (2 * halfRun) + 1);
    double nearest = near + Math.abs(rise) / 2;
    for (int step = steep ? box.top() : box.left(); step < endU; step++) {
      double u = step + 0.5 - middleU;
      int start = Math.max(firstV, Math.min(endV - run, after(middleV + slope * u - halfRun)));
      double v = start + 0.5 - middleV;
      int pixel = step * strideU + start * strideV;
      for (int end = pixel + run * strideV; pixel != end; pixel += strideV, v++) {
        double aside = v * cos - u * sin;
        if (mayChange(pixel, reach - Math.abs(aside), nearest)) {
          double along = u * cos + v * sin;
          double pastEnd = positive(Math.abs(along) - length / 2);
          double nearHere = near + risePerPixel * (along - Math.copySign(pastEnd, along));
          addInk(pixel, reach - Math.sqrt(aside * aside + pastEnd * pastEnd), rgb, nearHere);
        }
      }
    }
  }

  /**
   * Whether ink that covers this share, and is this near, could show. In a dense drawing, most
   * cannot.
   */
  private boolean mayChange(int pixel, double share, double near) {
    int old = coverage[pixel] & FULL;
    return colors == null ? strongest * share > old : old < FULL || !colors.hides(pixel, near);
  }

  /** The share of the pixel that is covered may lie outside 0 to 1. */
  private void addInk(int pixel, double share, int rgb, double near) {
    int cover = Math.min(strongest, (int) (strongest * share + 0.5));
    if (cover > 0) {
      int old = coverage[pixel] & FULL;
      cover = colors == null ? cover : colors.mix(pixel, old, cover, rgb, near);
      coverage[pixel] = (byte) Math.max(old, cover);
      if (changes != null) {
        changes[pixel] = 1;
      }
    }
  }

  /** The greater of a number and 0, with no branch. */
  private static double positive(double value) {
    return (value + Math.abs(value)) / 2;
  }

  /** The first pixel whose middle lies after a position, for positions on the image. */
  private static int after(double position) {
    return (int) (position + 0.5);
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
