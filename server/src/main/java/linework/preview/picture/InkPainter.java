package linework.preview.picture;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.zip.Deflater;
import linework.scene.Scene;
import linework.scene.Stage;
import linework.view.Camera.Target;
import linework.view.View;

/**
 * Paints a view that has more strokes than are worth sending. Each pixel gets as much ink as there
 * is line inside it, and the viewer gives that ink the theme's colour.
 */
final class InkPainter implements Tracer.Pen {
  private static final double MOST_PIXELS = 3_000_000;

  /**
   * How many pixels of line are painted at most. Millions of long lines would take minutes, and
   * cover each other many times, so past this an even share of them is left out.
   */
  private static final double LENGTH_BUDGET = 12_000_000;

  private static final int FAINTEST = 6;

  private final Scene scene;
  private final BitSet lit;
  private final int width;
  private final int height;
  private final int area;
  private final boolean colored;

  /** Planes of one byte a pixel: ink, then red, green and blue if coloured, then any lit ink. */
  private final byte[] planes;

  private final int litPlane;
  private final float[] nearest;
  private final double creditForEach;
  private double credit = LENGTH_BUDGET / 2;
  private boolean thinned;

  private int lastStroke = -1;
  private boolean skipping;
  private boolean strokeIsLit;
  private int color;
  private float toward;

  /**
   * Pixels, row by row from the top.
   *
   * @param planes deflated, in base64
   * @param thinned whether long strokes were left out
   */
  record Image(
      int width, int height, boolean colored, boolean lit, boolean thinned, String planes) {}

  private InkPainter(LiveFrame frame, Lens lens, BitSet lit) {
    this.scene = frame.scene();
    this.lit = lit;
    this.width = (int) Math.max(1, Math.round(lens.width));
    this.height = (int) Math.max(1, Math.round(lens.height));
    this.area = width * height;
    this.colored = scene.stage().medium() == Stage.Medium.SPACE;
    this.litPlane = area * (colored ? 4 : 1);
    this.planes = new byte[litPlane + (lit.isEmpty() ? 0 : area)];
    this.nearest = new float[colored ? area : 0];
    this.creditForEach = LENGTH_BUDGET / 2 / Math.max(1, frame.count());
    Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
  }

  static Image paint(LiveFrame frame, View view, Target target, BitSet lit) {
    double density =
        Math.min(view.ratio(), Math.sqrt(MOST_PIXELS / (view.width() * view.height())));
    Lens lens = new Lens(view, target, density);
    InkPainter raster = new InkPainter(frame, lens, lit);
    Tracer.trace(frame, lens, lens.screen(), raster);
    return new Image(
        raster.width,
        raster.height,
        raster.colored,
        !lit.isEmpty(),
        raster.thinned,
        deflate(raster.planes));
  }

  @Override
  public boolean piece(int stroke, double x1, double y1, double x2, double y2, double nearness) {
    double dx = x2 - x1;
    double dy = y2 - y1;
    double length = Math.sqrt(dx * dx + dy * dy);
    if (stroke != lastStroke) {
      begin(stroke, nearness);
    }
    if (length < 1) {
      dab((int) (x1 + dx / 2), (int) (y1 + dy / 2), Math.max(FAINTEST, (int) (255 * length)));
    } else if (skipping) {
      thinned = true;
    } else {
      // A piece is never longer than the screen, unless rounding has ruined huge coordinates.
      int steps = (int) Math.min(width + height, Math.ceil(Math.max(Math.abs(dx), Math.abs(dy))));
      credit -= steps;
      line(x1, y1, dx / steps, dy / steps, steps, 255 * length / steps);
    }
    return true;
  }

  private void begin(int stroke, double nearness) {
    credit += creditForEach * (stroke - lastStroke);
    lastStroke = stroke;
    skipping = credit < 0;
    strokeIsLit = lit.get(stroke);
    if (colored) {
      color = scene.color(stroke);
      toward = (float) nearness;
    }
  }

  /** Wu's method: each step shares its ink between the two pixels that it passes between. */
  private void line(double startX, double startY, double dx, double dy, int steps, double ink) {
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
    if (colored && toward >= nearest[pixel]) {
      nearest[pixel] = toward;
      planes[area + pixel] = (byte) (color >> 16);
      planes[2 * area + pixel] = (byte) (color >> 8);
      planes[3 * area + pixel] = (byte) color;
    }
  }

  private void add(int index, int ink) {
    planes[index] = (byte) Math.min(255, (planes[index] & 0xFF) + ink);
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
