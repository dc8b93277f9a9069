package linework.drawing.raster;

import java.util.BitSet;
import java.util.SplittableRandom;
import linework.drawing.geometry.Distance;
import linework.drawing.view.Area;

/**
 * Paints thin lines quickly, for the preview. Each pixel gets as much ink as there is line inside
 * it, and the viewer gives that ink the theme's colour.
 *
 * <p>An export's {@link Raster} gives strokes a width and round ends, which takes several times as
 * long. This must keep up with typing and panning.
 */
public final class InkPainter extends PixelGrid {

  /**
   * How many pixels of line are painted at most. Millions of long lines would take minutes, and
   * cover each other many times, so past this most of those that would add no ink are left out.
   */
  private static final double LENGTH_BUDGET = 12_000_000;

  /** At how many points a line is tried for adding ink, before it is left out. */
  private static final int PROBES = 2;

  /** The least ink of a stroke, so that one far smaller than a pixel still shows. */
  private static final int FAINTEST = 6;

  private final BitSet lit;
  private final byte[] litCoverage;

  /** Seeded, so that the same view always gives the same image. */
  private final SplittableRandom random = new SplittableRandom(0);

  // Half of the budget is there from the start, and each stroke earns its share of the rest.
  private final double creditForEach;
  private double credit = LENGTH_BUDGET / 2;

  private int lastStroke = -1;
  private boolean overBudget;
  private boolean strokeIsLit;
  private int color;
  private double nearness;

  /**
   * A painter of a whole screen.
   *
   * @param strokes how many there are, to share out the budget
   * @param lit the numbers of the strokes whose ink is also kept apart
   */
  public InkPainter(Area screen, boolean colored, double strokes, BitSet lit) {
    super(
        (int) Math.max(1, Math.round(screen.width())),
        (int) Math.max(1, Math.round(screen.height())),
        colored ? null : 0);
    this.lit = lit;
    this.litCoverage = new byte[lit.isEmpty() ? 0 : coverage.length];
    this.creditForEach = LENGTH_BUDGET / 2 / Math.max(1, strokes);
  }

  /** The coverage by the lit strokes alone; empty if none is lit. */
  public byte[] litCoverage() {
    return litCoverage;
  }

  @Override
  public void speck(double x, double y, double length, double lines, boolean inPatch, int rgb) {
    double ink = FULL * length > FAINTEST * lines ? FULL * length : FAINTEST * lines;
    color = rgb;
    dab((int) x, (int) y, ink < FULL ? (int) ink : FULL);
  }

  @Override
  public double flatness() {
    return 0.4;
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    if (stroke != lastStroke) {
      credit += creditForEach * (stroke - lastStroke);
      lastStroke = stroke;
      overBudget = credit < 0;
      strokeIsLit = lit.get(stroke);
    }
    color = rgb;
    nearness = (near1 + near2) / 2;
    double dx = x2 - x1;
    double dy = y2 - y1;
    double length = Distance.of(dx, dy);
    if (length < 1) {
      dab((int) (x1 + dx / 2), (int) (y1 + dy / 2), Math.max(FAINTEST, (int) (FULL * length)));
    } else {
      longLine(x1, y1, dx, dy, length);
    }
  }

  private void longLine(double x1, double y1, double dx, double dy, double length) {
    int steps = (int) Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)));
    if (!overBudget) {
      // The price is random. A fixed one would keep every nth line, such as one side of a repeated
      // star.
      credit -= steps * random.nextDouble(2);
    } else if (!addsInk(x1, y1, dx / steps, dy / steps, steps)) {
      thinned();
      return;
    }
    paintLine(x1, y1, dx / steps, dy / steps, steps, FULL * length / steps);
  }

  /**
   * Whether a few random points of a line lie on pixels that are not yet full. Such a line is
   * painted even over budget: it fills those pixels, so there cannot be many such lines.
   */
  private boolean addsInk(double startX, double startY, double dx, double dy, int steps) {
    for (int probe = 0; probe < PROBES; probe++) {
      double step = (int) (random.nextDouble() * steps) + 0.5;
      int x = (int) (startX + step * dx);
      int y = (int) (startY + step * dy);
      byte[] plane = strokeIsLit ? litCoverage : coverage;
      if (x < width && y < height && (plane[y * width + x] & FULL) < FULL) {
        return true;
      }
    }
    return false;
  }

  /** Wu's method: each step shares its ink between the two pixels that it passes between. */
  private void paintLine(
      double startX, double startY, double dx, double dy, int steps, double ink) {
    boolean steep = Math.abs(dy) > Math.abs(dx);
    for (int i = 0; i < steps; i++) {
      double x = startX + (i + 0.5) * dx;
      double y = startY + (i + 0.5) * dy;
      double between = (steep ? x : y) + 0.5;
      int second = (int) between;
      int share = (int) (ink * (between - second));
      dab(steep ? second - 1 : (int) x, steep ? (int) y : second - 1, (int) ink - share);
      dab(steep ? second : (int) x, steep ? (int) y : second, share);
    }
  }

  private void dab(int x, int y, int ink) {
    if (x < 0 || y < 0 || x >= width || y >= height) {
      return;
    }
    int pixel = y * width + x;
    if (colors != null) {
      colors.putIfNearest(pixel, coverage[pixel] == 0, color, nearness);
    }
    add(coverage, pixel, ink);
    if (strokeIsLit) {
      add(litCoverage, pixel, ink);
    }
  }

  private static void add(byte[] plane, int pixel, int ink) {
    plane[pixel] = (byte) Math.min(FULL, (plane[pixel] & FULL) + ink);
  }
}
