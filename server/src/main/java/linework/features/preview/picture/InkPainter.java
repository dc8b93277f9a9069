package linework.features.preview.picture;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.zip.Deflater;
import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Stage;
import linework.drawing.view.Area;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.FractalStrokes;
import linework.drawing.view.Pen;
import linework.drawing.view.Ruler;
import linework.drawing.view.View;
import linework.drawing.view.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * Paints a view that has more strokes than are worth sending. Each pixel gets as much ink as there
 * is line inside it, and the viewer gives that ink the theme's colour.
 *
 * <p>An export's {@code Raster} gives strokes a width and round ends, which takes several times as
 * long. This must keep up with typing and panning.
 */
final class InkPainter implements Pen.WithSpecks {
  private static final double MOST_PIXELS = 3_000_000;

  /**
   * How many pixels of line are painted at most. Millions of long lines would take minutes, and
   * cover each other many times, so past this most of those that would add no ink are left out.
   */
  private static final double LENGTH_BUDGET = 12_000_000;

  /** At how many points a line is tried for adding ink, before it is left out. */
  private static final int PROBES = 2;

  private static final int FULL = 255;

  /** The least ink of a stroke, so that one far smaller than a pixel still shows. */
  private static final int FAINTEST = 6;

  private final BitSet lit;
  private final int width;
  private final int height;
  private final int area;
  private final boolean colored;

  /** Planes of one byte a pixel: ink, then red, green and blue if coloured, then any lit ink. */
  private final byte[] planes;

  private final int litPlane;
  private final float[] nearest;

  /** Seeded, so that the same view always gives the same image. */
  private final SplittableRandom random = new SplittableRandom(0);

  // Half of the budget is there from the start, and each stroke earns its share of the rest.
  private final double creditForEach;
  private double credit = LENGTH_BUDGET / 2;
  private boolean thinned;

  private int lastStroke = -1;
  private boolean overBudget;
  private boolean strokeIsLit;
  private int color;
  private float nearness;

  /**
   * Pixels, row by row from the top.
   *
   * @param planes deflated, in base64
   * @param thinned whether strokes that cover each other were left out
   */
  record Image(
      int width, int height, boolean colored, boolean lit, boolean thinned, String planes) {}

  private InkPainter(Area screen, boolean colored, double strokes, BitSet lit) {
    this.lit = lit;
    this.width = (int) Math.max(1, Math.round(screen.width()));
    this.height = (int) Math.max(1, Math.round(screen.height()));
    this.area = width * height;
    this.colored = colored;
    this.litPlane = area * (colored ? 4 : 1);
    this.planes = new byte[litPlane + (lit.isEmpty() ? 0 : area)];
    this.nearest = new float[colored ? area : 0];
    this.creditForEach = LENGTH_BUDGET / 2 / Math.max(1, strokes);
    Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
  }

  static Image paint(LiveFrame frame, View view, Target target, BitSet lit) {
    Viewport viewport = viewport(view, target);
    boolean colored = frame.scene().stage().medium() == Stage.Medium.SPACE;
    InkPainter painter = new InkPainter(viewport.clip(), colored, frame.count(), lit);
    viewport.draw(frame, painter);
    return new Image(
        painter.width,
        painter.height,
        painter.colored,
        !lit.isEmpty(),
        painter.thinned,
        deflate(painter.planes));
  }

  /** The lit lines are a fractal of their own, whose ink is the second plane. */
  static Image paint(FractalStrokes lines, View view, Target target, @Nullable Fractal lit) {
    Viewport viewport = viewport(view, target);
    InkPainter all = painted(lines, viewport);
    byte[] planes = all.planes;
    if (lit != null) {
      planes = Arrays.copyOf(planes, 2 * all.area);
      System.arraycopy(painted(lines.within(lit), viewport).planes, 0, planes, all.area, all.area);
    }
    return new Image(all.width, all.height, false, lit != null, all.thinned, deflate(planes));
  }

  private static InkPainter painted(FractalStrokes lines, Viewport viewport) {
    InkPainter painter =
        new InkPainter(viewport.clip(), false, lines.upTo().doubleValue(), new BitSet());
    viewport.draw(lines, painter);
    return painter;
  }

  private static Viewport viewport(View view, Target target) {
    double density =
        Math.min(view.ratio(), Math.sqrt(MOST_PIXELS / (view.width() * view.height())));
    return view.viewport(target, density);
  }

  @Override
  public void speck(double x, double y, double length, double lines, boolean inPatch) {
    int column = (int) x;
    int row = (int) y;
    if (column < width && row < height) {
      double ink = FULL * length > FAINTEST * lines ? FULL * length : FAINTEST * lines;
      add(row * width + column, ink < FULL ? (int) ink : FULL);
    }
  }

  @Override
  public void thinned() {
    thinned = true;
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
      color = rgb;
    }
    nearness = (float) ((near1 + near2) / 2);
    double dx = x2 - x1;
    double dy = y2 - y1;
    double length = Ruler.distance(dx, dy);
    if (length < 1) {
      dab((int) (x1 + dx / 2), (int) (y1 + dy / 2), Math.max(FAINTEST, (int) (FULL * length)));
    } else {
      longLine(x1, y1, dx, dy, length);
    }
  }

  private void longLine(double x1, double y1, double dx, double dy, double length) {
    int steps = (int) Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)));
    if (!overBudget) {
      // At a fixed price every nth line would be painted, and in a loop that is always the same.
      credit -= steps * random.nextDouble(2);
    } else if (!addsInk(x1, y1, dx / steps, dy / steps, steps)) {
      thinned = true;
      return;
    }
    paintLine(x1, y1, dx / steps, dy / steps, steps, FULL * length / steps);
  }

  /**
   * Whether a line seems to cross pixels that are not full, as one square after a million stars
   * does. Such lines need no budget: they fill those pixels, so there cannot be many of them.
   */
  private boolean addsInk(double startX, double startY, double dx, double dy, int steps) {
    for (int probe = 0; probe < PROBES; probe++) {
      double step = (int) (random.nextDouble() * steps) + 0.5;
      int x = (int) (startX + step * dx);
      int y = (int) (startY + step * dy);
      int pixel = (strokeIsLit ? litPlane : 0) + y * width + x;
      if (x < width && y < height && (planes[pixel] & FULL) < FULL) {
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
    add(pixel, ink);
    if (strokeIsLit) {
      add(litPlane + pixel, ink);
    }
    if (colored && nearness >= nearest[pixel]) {
      nearest[pixel] = nearness;
      planes[area + pixel] = (byte) (color >> 16);
      planes[2 * area + pixel] = (byte) (color >> 8);
      planes[3 * area + pixel] = (byte) color;
    }
  }

  private void add(int index, int ink) {
    planes[index] = (byte) Math.min(FULL, (planes[index] & FULL) + ink);
  }

  private static String deflate(byte[] bytes) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(bytes);
      deflater.finish();
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 16];
      while (!deflater.finished()) {
        packed.write(buffer, 0, deflater.deflate(buffer));
      }
      return Base64.getEncoder().encodeToString(packed.toByteArray());
    } finally {
      deflater.end();
    }
  }
}
