package linework.preview.picture;

import java.util.List;
import linework.preview.picture.Lens.Window;
import linework.scene.Bounds;
import linework.scene.Scene;

/** Walks the strokes that show in a window, in their order, as straight pieces cut to fit it. */
public final class Tracer {
  private static final int MOST_PIECES = 256;

  private final Lens lens;
  private final Window window;
  private final Pen pen;
  private boolean stopped;

  /** Receives the pieces, in pixels. */
  public interface Pen {
    /**
     * Takes one piece, and tells whether to go on.
     *
     * @param toward how near to the eye the stroke's middle is
     */
    boolean piece(int stroke, double x1, double y1, double x2, double y2, double toward);
  }

  private Tracer(Lens lens, Window window, Pen pen) {
    this.lens = lens;
    this.window = window;
    this.pen = pen;
  }

  /** Tells whether the pen went on to the end. */
  public static boolean trace(LiveFrame frame, Lens lens, Window window, Pen pen) {
    Tracer tracer = new Tracer(lens, window, pen);
    Scene scene = frame.scene();
    List<Bounds> blocks = frame.blocks();
    for (int block = 0; block < blocks.size() && !tracer.stopped; block++) {
      if (lens.maySee(blocks.get(block), window)) {
        tracer.block(
            scene,
            block * StrokeBuffer.BLOCK,
            Math.min(frame.count(), (block + 1) * StrokeBuffer.BLOCK));
      }
    }
    return !tracer.stopped;
  }

  private void block(Scene scene, int from, int to) {
    switch (scene.stage().medium()) {
      case SPACE -> {
        for (int stroke = from; stroke < to; stroke++) {
          lineInSpace(scene, stroke);
        }
      }
      case CURVES -> {
        for (int stroke = from; stroke < to; stroke++) {
          curve(scene, stroke);
        }
      }
      case LINES, TEXT -> {
        for (int stroke = from; stroke < to; stroke++) {
          clip(
              stroke,
              lens.flatX(scene.x(stroke, 0)),
              lens.flatY(scene.y(stroke, 0)),
              lens.flatX(scene.x(stroke, 1)),
              lens.flatY(scene.y(stroke, 1)),
              0);
        }
      }
    }
  }

  private void lineInSpace(Scene scene, int stroke) {
    double x = scene.x(stroke, 0);
    double y = scene.y(stroke, 0);
    double z = scene.z(stroke, 0);
    double dx = scene.x(stroke, 1) - x;
    double dy = scene.y(stroke, 1) - y;
    double dz = scene.z(stroke, 1) - z;
    double startDepth = lens.depth(lens.toward(x, y, z));
    double endDepth = lens.depth(lens.toward(x + dx, y + dy, z + dz));
    if (startDepth < Lens.NEAR && endDepth < Lens.NEAR) {
      return;
    }
    // What lies behind the eye is cut off.
    double crossing = (Lens.NEAR - startDepth) / (endDepth - startDepth);
    double s = startDepth < Lens.NEAR ? crossing : 0;
    double t = endDepth < Lens.NEAR ? crossing : 1;
    startDepth = Math.max(startDepth, Lens.NEAR);
    endDepth = Math.max(endDepth, Lens.NEAR);
    clip(
        stroke,
        lens.width / 2 + lens.across(x + s * dx, y + s * dy) / startDepth,
        lens.height / 2 + lens.down(x + s * dx, y + s * dy, z + s * dz) / startDepth,
        lens.width / 2 + lens.across(x + t * dx, y + t * dy) / endDepth,
        lens.height / 2 + lens.down(x + t * dx, y + t * dy, z + t * dz) / endDepth,
        lens.toward(x + dx / 2, y + dy / 2, z + dz / 2));
  }

  private void curve(Scene scene, int stroke) {
    Cubic x = Cubic.of(point -> lens.flatX(scene.x(stroke, point)));
    Cubic y = Cubic.of(point -> lens.flatY(scene.y(stroke, point)));
    if (x.misses(window.left(), window.right()) || y.misses(window.top(), window.bottom())) {
      return;
    }
    // This many pieces stray from the curve by less than half a pixel.
    double needed = Math.ceil(Math.sqrt(2 * (x.bend() + y.bend())));
    int pieces = (int) Math.max(1, Math.min(MOST_PIECES, needed));
    for (int i = 0; i < pieces; i++) {
      double from = (double) i / pieces;
      double to = (i + 1.0) / pieces;
      clip(stroke, x.at(from), y.at(from), x.at(to), y.at(to), 0);
    }
  }

  /** Liang and Barsky's method: find the part of the line that is within each pair of edges. */
  private void clip(int stroke, double x1, double y1, double x2, double y2, double toward) {
    if (stopped) {
      return;
    }
    if (window.holds(x1, y1) && window.holds(x2, y2)) {
      stopped = !pen.piece(stroke, x1, y1, x2, y2, toward);
      return;
    }
    double dx = x2 - x1;
    double dy = y2 - y1;
    double left = (window.left() - x1) / dx;
    double right = (window.right() - x1) / dx;
    double top = (window.top() - y1) / dy;
    double bottom = (window.bottom() - y1) / dy;
    double enter = Math.max(0, Math.max(Math.min(left, right), Math.min(top, bottom)));
    double leave = Math.min(1, Math.min(Math.max(left, right), Math.max(top, bottom)));
    if (enter <= leave) {
      stopped =
          !pen.piece(
              stroke, x1 + enter * dx, y1 + enter * dy, x1 + leave * dx, y1 + leave * dy, toward);
    }
  }
}
