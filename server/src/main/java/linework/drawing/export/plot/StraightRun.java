package linework.drawing.export.plot;

import static linework.drawing.export.plot.Tolerance.NEEDLESS_NODE;

import linework.drawing.geometry.Distance;

/**
 * Tells whether one line from a start can stand for all of the nodes since. Each node narrows the
 * wedge of directions that pass near enough to it, so a gentle arc cannot drift away bit by bit.
 * Points are given relative to the start.
 */
final class StraightRun {
  private double reach;
  private boolean narrowed;

  // The wedge's two sides.
  private double leftX;
  private double leftY;
  private double rightX;
  private double rightY;

  void restart() {
    reach = 0;
    narrowed = false;
  }

  /** Makes a point the run's end, unless it leaves the wedge or turns back. */
  boolean extendTo(double x, double y) {
    double distance = Distance.of(x, y);
    if (narrowed && (distance < reach || x * leftY < y * leftX || x * rightY > y * rightX)) {
      return false;
    }
    reach = distance;
    if (distance > NEEDLESS_NODE) {
      double sideX = -y * NEEDLESS_NODE / distance;
      double sideY = x * NEEDLESS_NODE / distance;
      if (!narrowed || (x + sideX) * leftY > (y + sideY) * leftX) {
        leftX = x + sideX;
        leftY = y + sideY;
      }
      if (!narrowed || (x - sideX) * rightY < (y - sideY) * rightX) {
        rightX = x - sideX;
        rightY = y - sideY;
      }
      narrowed = true;
    }
    return true;
  }
}
