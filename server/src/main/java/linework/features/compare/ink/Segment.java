package linework.features.compare.ink;

import linework.drawing.geometry.Distance;
import linework.drawing.geometry.LineSegment;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Vector;

/**
 * A straight piece of ink. One with no length is a dot. It holds its coordinates itself, since a
 * drawing has up to millions of segments.
 *
 * @param stroke the number in its scene of the stroke that it is part of
 */
public record Segment(
    double x1, double y1, double z1, double x2, double y2, double z2, int color, int stroke) {
  public Segment(Vector start, Vector end, int color, int stroke) {
    this(start.x(), start.y(), start.z(), end.x(), end.y(), end.z(), color, stroke);
  }

  public Vector start() {
    return new Vector(x1, y1, z1);
  }

  public Vector end() {
    return new Vector(x2, y2, z2);
  }

  public double length() {
    return Distance.of(x2 - x1, y2 - y1, z2 - z1);
  }

  /** From its start to its end, with a length of 1. A dot has none. */
  public Vector direction() {
    return new Vector(x2 - x1, y2 - y1, z2 - z1).unit();
  }

  /** Whether it starts where another ends, but for the last digits. */
  public boolean followsOn(Segment before) {
    double gap = Distance.of(x1 - before.x2, y1 - before.y2, z1 - before.z2);
    return gap == 0 || gap <= 1e-6 * (length() + before.length());
  }

  /** The point at a share of the way from its start to its end. */
  public Vector at(double share) {
    double rest = 1 - share;
    return new Vector(x1 * rest + x2 * share, y1 * rest + y2 * share, z1 * rest + z2 * share);
  }

  /** The same stroke and colour between other ends. */
  public Segment between(Vector from, Vector to) {
    return new Segment(from, to, color, stroke);
  }

  /** The part between two shares of the way from its start to its end. */
  Segment part(double from, double to) {
    return from == 0 && to == 1 ? this : between(at(from), at(to));
  }

  public Segment inBlack() {
    return new Segment(x1, y1, z1, x2, y2, z2, 0, stroke);
  }

  public double distanceTo(Vector point) {
    return new LineSegment(x1, y1, z1, x2, y2, z2).distanceTo(point.x(), point.y(), point.z());
  }

  Vector nearestTo(Vector point) {
    return at(
        new LineSegment(x1, y1, z1, x2, y2, z2).nearestShare(point.x(), point.y(), point.z()));
  }

  void addTo(Bounds.Builder box) {
    box.add(x1, y1, z1);
    box.add(x2, y2, z2);
  }

  boolean isInside(Bounds box) {
    return Math.min(x1, x2) >= box.minX()
        && Math.max(x1, x2) <= box.maxX()
        && Math.min(y1, y2) >= box.minY()
        && Math.max(y1, y2) <= box.maxY()
        && Math.min(z1, z2) >= box.minZ()
        && Math.max(z1, z2) <= box.maxZ();
  }

  /** Whether the box around it comes within a distance of the box around the other. */
  boolean mayBeNear(Segment other, double distance) {
    return !areApart(x1, x2, other.x1, other.x2, distance)
        && !areApart(y1, y2, other.y1, other.y2, distance)
        && !areApart(z1, z2, other.z1, other.z2, distance);
  }

  /** Whether the range from a to b is over a distance from the range from c to d. */
  private static boolean areApart(double a, double b, double c, double d, double distance) {
    double low = c < d ? c - distance : d - distance;
    double high = c < d ? d + distance : c + distance;
    return (a > high && b > high) || (a < low && b < low);
  }
}
