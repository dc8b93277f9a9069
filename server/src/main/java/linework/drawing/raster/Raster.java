package linework.drawing.raster;

import java.util.Arrays;
import java.util.function.Consumer;
import linework.drawing.view.Pen;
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

  /** The reach of a stroke that is a pixel wide, or less. */
  private static final double THIN = 1;

  /** The reach of a stroke that is two pixels wide. Narrower ones hardly cover a whole pixel. */
  private static final double WIDE = 1.5;

  /** The bits after the point of a fixed-point position. */
  private static final int FIXED_BITS = 32;

  private static final long FIXED_ONE = 1L << FIXED_BITS;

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

  /**
   * Prepares a blank raster for strokes in space, by a trial that finds what they hide. Without it,
   * a near stroke's soft edge would be blended with a far stroke, and keep that colour as a seam
   * when a third stroke came between the two.
   */
  public void findHidden(Consumer<Pen> strokes) {
    if (colors != null && reach >= WIDE) {
      colors.watchSolids();
      strokes.accept(this);
      erase();
    }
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
    if (colors == null && recent.isRepeat(x1, y1, x2, y2)) {
      return;
    }
    if (Math.abs(x2 - x1) + Math.abs(y2 - y1) < SHORT_LINE) {
      paintShort(x, y, near, x2 - x1, y2 - y1, near2 - near1, rgb, reach);
    } else if (reach == THIN) {
      paintThin(x, y, near, x2 - x1, y2 - y1, near2 - near1, rgb);
    } else {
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
        if (mayChange(pixel, strongest, nearest)) {
          double offX = column + 0.5 - x;
          double offY = row + 0.5 - y;
          double along = unit((offX * dx + offY * dy) * inverse + 0.5) - 0.5;
          offX -= along * dx;
          offY -= along * dy;
          int cover = coverOf(radius - Math.sqrt(offX * offX + offY * offY));
          addInk(pixel, cover, rgb, near + along * rise);
        }
      }
    }
  }

  /** As {@link #paintShort}, but tries only the band along the line. */
  private void paintLong(
      double x, double y, double near, double dx, double dy, double rise, int rgb) {
    Sweep sweep = sweep(x, y, dx, dy);
    double middleU = sweep.u(x, y);
    double middleV = sweep.v(x, y);
    double length = Math.sqrt(dx * dx + dy * dy);
    double cos = sweep.u(dx, dy) / length;
    double sin = sweep.v(dx, dy) / length;
    double risePerPixel = rise / length;
    double slope = sin / cos;
    double halfRun = reach / Math.abs(cos);
    // All runs have one length, so the processor predicts the end of the inner loop.
    int run = Math.min(sweep.endV() - sweep.firstV(), (int) (2 * halfRun) + 1);
    double nearest = near + Math.abs(rise) / 2;
    for (int step = sweep.firstU(); step < sweep.endU() && run > 0; step++) {
      double u = step + 0.5 - middleU;
      int start = after(middleV + slope * u - halfRun);
      start = Math.max(sweep.firstV(), Math.min(sweep.endV() - run, start));
      double v = start + 0.5 - middleV;
      int end = sweep.pixel(step, start + run);
      for (int pixel = sweep.pixel(step, start); pixel != end; pixel += sweep.strideV(), v++) {
        double aside = v * cos - u * sin;
        if (mayChange(pixel, strongest * (reach - Math.abs(aside)), nearest)) {
          double along = u * cos + v * sin;
          double onLine = within(along, length / 2);
          double pastEnd = along - onLine;
          int cover = coverOf(reach - Math.sqrt(aside * aside + pastEnd * pastEnd));
          addInk(pixel, cover, rgb, near + risePerPixel * onLine);
        }
      }
    }
  }

  /**
   * Wu's method, for the thin strokes of a dense drawing: each step shares its ink between the two
   * pixels that the line passes between. The ink fades within a pixel past each end.
   */
  private void paintThin(
      double x, double y, double near, double dx, double dy, double rise, int rgb) {
    Sweep sweep = sweep(x, y, dx, dy);
    double du = sweep.u(dx, dy);
    double slope = sweep.v(dx, dy) / du;
    double risePerStep = rise / du;
    int inkPerStep = coverOf(Math.sqrt(1 + slope * slope));
    double offset = sweep.firstU() + 0.5 - sweep.u(x, y);
    // The loop counts in whole numbers, because converting from doubles at each step is slow.
    int fadeIn = (int) (inkPerStep * (Math.abs(du) / 2 + 1 + offset));
    int fadeOut = (int) (inkPerStep * (Math.abs(du) / 2 + 1 - offset));
    long v = (long) (FIXED_ONE * (sweep.v(x, y) + 0.5 + slope * offset));
    long vPerStep = (long) (FIXED_ONE * slope);
    double nearHere = near + risePerStep * offset;
    for (int step = sweep.firstU(); step < sweep.endU(); step++) {
      int ink = Math.min(inkPerStep, Math.min(fadeIn, fadeOut));
      int second = (int) (v >> FIXED_BITS);
      int share = (int) ((ink * (v & (FIXED_ONE - 1))) >> FIXED_BITS);
      dab(sweep, step, second - 1, ink - share, rgb, nearHere);
      dab(sweep, step, second, share, rgb, nearHere);
      fadeIn += inkPerStep;
      fadeOut -= inkPerStep;
      v += vPerStep;
      nearHere += risePerStep;
    }
  }

  private Sweep sweep(double x, double y, double dx, double dy) {
    PixelBox box = enter(x, y, Math.abs(dx) / 2 + reach, Math.abs(dy) / 2 + reach);
    return Sweep.of(dx, dy, box, width);
  }

  private void dab(Sweep sweep, int u, int v, int cover, int rgb, double near) {
    if (v >= sweep.firstV() && v < sweep.endV() && mayChange(sweep.pixel(u, v), cover, near)) {
      addInk(sweep.pixel(u, v), cover, rgb, near);
    }
  }

  /** Whether ink with this coverage and nearness could show. In a dense drawing, most cannot. */
  private boolean mayChange(int pixel, double cover, double near) {
    int old = coverage[pixel] & FULL;
    return colors == null ? cover > old : colors.mayShow(pixel, old, near);
  }

  /** The coverage of a pixel when a stroke covers this share of it. */
  private int coverOf(double share) {
    return (int) (strongest * share + 0.5);
  }

  /** The {@code ink} is a coverage, which may lie outside 0 to {@link #strongest}. */
  private void addInk(int pixel, int ink, int rgb, double near) {
    int cover = Math.min(strongest, ink);
    if (cover > 0) {
      int old = coverage[pixel] & FULL;
      cover = colors == null ? cover : colors.mix(pixel, old, cover, rgb, near);
      coverage[pixel] = (byte) Math.max(old, cover);
      if (changes != null) {
        changes[pixel] = 1;
      }
    }
  }

  /** The number nearest to a value from {@code -most} to {@code most}, with no branch. */
  private static double within(double value, double most) {
    return (Math.abs(value + most) - Math.abs(value - most)) / 2;
  }

  /** The first pixel whose middle lies after a position, for positions on the image. */
  private static int after(double position) {
    return (int) (position + 0.5);
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
