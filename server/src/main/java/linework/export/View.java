package linework.export;

import linework.scene.Frame;
import linework.scene.Scene;

/** A scene as it lies on an image: seen through a lens, scaled, moved and clipped. */
record View(Scene scene, Lens lens, double scale, double originX, double originY, Area clip) {
  void draw(Frame frame, Pen pen, Meter meter) {
    draw(frame.from(), frame.to(), pen, meter);
  }

  void draw(int from, int to, Pen pen, Meter meter) {
    Pen clipped = new Clipper(clip, pen);
    double[] seen = new double[6];
    double[] points = new double[8];
    for (int stroke = from; stroke < to; stroke++) {
      if (scene.pointCount() == 2) {
        line(stroke, seen, clipped);
      } else {
        curve(stroke, seen, points, clipped);
      }
      meter.advance(1);
    }
  }

  /** How far a pen travels to draw the frame. */
  double inkLength(Frame frame) {
    Ruler ruler = new Ruler();
    draw(frame, ruler, Meter.silent());
    return ruler.length();
  }

  private void line(int stroke, double[] ends, Pen pen) {
    turn(stroke, 0, ends, 0);
    turn(stroke, 1, ends, 3);
    if (lens.project(ends)) {
      pen.line(
          x(ends[0]), y(ends[1]), ends[2], x(ends[3]), y(ends[4]), ends[5], scene.color(stroke));
    }
  }

  private void curve(int stroke, double[] seen, double[] points, Pen pen) {
    for (int point = 0; point < 4; point++) {
      turn(stroke, point, seen, 0);
      points[2 * point] = x(seen[0]);
      points[2 * point + 1] = y(seen[1]);
    }
    pen.curve(points, scene.color(stroke));
  }

  private void turn(int stroke, int point, double[] seen, int at) {
    lens.turn(scene.x(stroke, point), scene.y(stroke, point), scene.z(stroke, point), seen, at);
  }

  private double x(double right) {
    return originX + scale * right;
  }

  private double y(double up) {
    return originY - scale * up;
  }
}
