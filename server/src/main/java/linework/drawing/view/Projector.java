package linework.drawing.view;

import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage.Medium;

/** Takes strokes from a {@link StrokeSource}, and gives a pen what a viewport shows of them. */
public final class Projector {
  private final Viewport viewport;
  private final Lens lens;
  private final Clipper clipper;
  private final double[] seen = new double[12];

  Projector(Viewport viewport, Pen pen) {
    this.viewport = viewport;
    this.lens = viewport.lens();
    this.clipper = new Clipper(viewport.clip(), pen);
  }

  Viewport viewport() {
    return viewport;
  }

  Clipper clipper() {
    return clipper;
  }

  /** False when nothing inside the box can show, or the pen is done. */
  public boolean wants(Bounds box) {
    if (clipper.pen().isDone()) {
      return false;
    }
    // The box is out of view when all of its corners are past one of the view's five planes.
    Area clip = viewport.clip();
    int past = 0b11111;
    for (int corner = 0; corner < 8; corner++) {
      lens.turn(
          (corner & 1) == 0 ? box.minX() : box.maxX(),
          (corner & 2) == 0 ? box.minY() : box.maxY(),
          (corner & 4) == 0 ? box.minZ() : box.maxZ(),
          seen,
          0);
      // The edges are multiplied by the depth, because dividing by it fails behind the eye.
      double depth = lens.perspective ? 1 - seen[2] / Lens.EYE_DISTANCE : 1;
      double x = viewport.originX() * depth + viewport.scale() * seen[0];
      double y = viewport.originY() * depth - viewport.scale() * seen[1];
      past &=
          (x < clip.left() * depth ? 1 : 0)
              | (x > clip.right() * depth ? 2 : 0)
              | (y < clip.top() * depth ? 4 : 0)
              | (y > clip.bottom() * depth ? 8 : 0)
              | (lens.perspective && seen[2] > Lens.NEAR_PLANE ? 16 : 0);
    }
    return past == 0;
  }

  /** A scene's strokes from {@code from} up to, but not including, {@code to}, by their numbers. */
  public void strokes(Scene scene, int from, int to) {
    Fractal fractal = scene.fractal(from, to);
    if (fractal != null) {
      new FractalStrokes(fractal, fractal.lines(), scene.recoloring()).sendTo(this);
      return;
    }
    Medium medium = scene.stage().medium();
    double pixelsPerUnit = viewport.scale() / lens.unit;
    if (medium == Medium.LINES && lens.isFromAbove() && Double.isFinite(pixelsPerUnit)) {
      flatLines(scene, from, to, pixelsPerUnit);
      return;
    }
    for (int s = from; s < to; s++) {
      if (medium == Medium.CURVES) {
        curve(s, Bezier.of(scene, s), scene.color(s));
      } else {
        line(
            s,
            scene.x(s, 0),
            scene.y(s, 0),
            scene.z(s, 0),
            scene.x(s, 1),
            scene.y(s, 1),
            scene.z(s, 1),
            scene.color(s));
      }
    }
  }

  public void line(
      int stroke, double x1, double y1, double z1, double x2, double y2, double z2, int rgb) {
    lens.turn(x1, y1, z1, seen, 0);
    lens.turn(x2, y2, z2, seen, 3);
    if (lens.project(seen)) {
      clipper.line(stroke, x(0), y(0), seen[2], x(1), y(1), seen[5], rgb);
    }
  }

  /**
   * A fast path for flat lines, which the biggest drawings are. Skipping the lens halves the time.
   */
  private void flatLines(Scene scene, int from, int to, double pixelsPerUnit) {
    double middleX = lens.target.x();
    double middleY = lens.target.y();
    for (int s = from; s < to; s++) {
      double x1 = viewport.originX() + (scene.x(s, 0) - middleX) * pixelsPerUnit;
      double y1 = viewport.originY() - (scene.y(s, 0) - middleY) * pixelsPerUnit;
      double x2 = viewport.originX() + (scene.x(s, 1) - middleX) * pixelsPerUnit;
      double y2 = viewport.originY() - (scene.y(s, 1) - middleY) * pixelsPerUnit;
      clipper.line(s, x1, y1, 0, x2, y2, 0, scene.color(s));
    }
  }

  /** Curves are flat, and so are never seen in perspective. */
  private void curve(int stroke, Bezier curve, int rgb) {
    lens.turn(curve.x1(), curve.y1(), 0, seen, 0);
    lens.turn(curve.x2(), curve.y2(), 0, seen, 3);
    lens.turn(curve.x3(), curve.y3(), 0, seen, 6);
    lens.turn(curve.x4(), curve.y4(), 0, seen, 9);
    clipper.curve(stroke, new Bezier(x(0), y(0), x(1), y(1), x(2), y(2), x(3), y(3)), rgb);
  }

  private double x(int point) {
    return viewport.originX() + viewport.scale() * seen[3 * point];
  }

  private double y(int point) {
    return viewport.originY() - viewport.scale() * seen[3 * point + 1];
  }
}
