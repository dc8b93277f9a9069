package linework.features.compare.ink;

import linework.drawing.geometry.LineSegment;
import linework.drawing.scene.Vector;

/**
 * A straight piece of ink. One with no length is a dot.
 *
 * @param stroke the number in its scene of the stroke that it is part of
 */
public record Segment(Vector start, Vector end, int color, int stroke) {
  public double length() {
    return end.minus(start).length();
  }

  /** From its start to its end, with a length of 1. A dot has none. */
  public Vector direction() {
    return end.minus(start).unit();
  }

  /** Whether it starts where another ends, but for the last digits. */
  public boolean followsOn(Segment before) {
    return start.minus(before.end).length() <= 1e-6 * (length() + before.length());
  }

  /** The point at a share of the way from its start to its end. */
  public Vector at(double share) {
    return start.times(1 - share).plus(end.times(share));
  }

  /** The same stroke and colour between other ends. */
  public Segment between(Vector from, Vector to) {
    return new Segment(from, to, color, stroke);
  }

  public Segment inBlack() {
    return new Segment(start, end, 0, stroke);
  }

  public double distanceTo(Vector point) {
    return nearestTo(point).minus(point).length();
  }

  Vector nearestTo(Vector point) {
    return at(
        new LineSegment(start.x(), start.y(), start.z(), end.x(), end.y(), end.z())
            .nearestShare(point.x(), point.y(), point.z()));
  }

  /** The segment in a standard direction: rising along the axis that it follows most. */
  Segment oriented() {
    double dx = end.x() - start.x();
    double dy = end.y() - start.y();
    double dz = end.z() - start.z();
    double most = Math.abs(dx) >= Math.abs(dy) ? dx : dy;
    return (Math.abs(most) >= Math.abs(dz) ? most : dz) < 0 ? between(end, start) : this;
  }

  /** Whether the box around it comes within a distance of the box around the other. */
  boolean mayBeNear(Segment other, double distance) {
    for (int axis = 0; axis < 3; axis++) {
      if (low(axis) > other.high(axis) + distance || high(axis) < other.low(axis) - distance) {
        return false;
      }
    }
    return true;
  }

  double low(int axis) {
    return start.along(axis) < end.along(axis) ? start.along(axis) : end.along(axis);
  }

  double high(int axis) {
    return start.along(axis) < end.along(axis) ? end.along(axis) : start.along(axis);
  }
}
