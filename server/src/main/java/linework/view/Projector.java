package linework.view;

import linework.scene.Bounds;
import linework.scene.Scene;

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

  /** One of a scene's strokes, under its number there. */
  public void stroke(Scene scene, int stroke) {
    if (scene.pointCount() > 2) {
      curve(stroke, Bezier.of(scene, stroke), scene.color(stroke));
    } else {
      line(
          stroke,
          scene.x(stroke, 0),
          scene.y(stroke, 0),
          scene.z(stroke, 0),
          scene.x(stroke, 1),
          scene.y(stroke, 1),
          scene.z(stroke, 1),
          scene.color(stroke));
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

  /** Curves are flat, and so are never seen in perspective. */
  private void curve(int stroke, Bezier curve, int rgb) {
    lens.turn(curve.x1(), curve.y1(), 0, seen, 0);
    lens.turn(curve.x2(), curve.y2(), 0, seen, 3);
    lens.turn(curve.x3(), curve.y3(), 0, seen, 6);
    lens.turn(curve.x4(), curve.y4(), 0, seen, 9);
    clipper.curve(stroke, new Bezier(x(0), y(0), x(1), y(1), x(2), y(2), x(3), y(3)), rgb);
  }

  private double x(int point) {
    return viewport.x(seen[3 * point]);
  }

  private double y(int point) {
    return viewport.y(seen[3 * point + 1]);
  }
}
