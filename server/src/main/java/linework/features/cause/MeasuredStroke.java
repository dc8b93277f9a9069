package linework.features.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Vector;

/**
 * A line or a curve, to be held against another.
 *
 * @param points its start, any control points, and its end
 * @param color as {@code 0xRRGGBB}
 */
record MeasuredStroke(List<Vector> points, int color) {
  static MeasuredStroke of(Scene scene, int stroke) {
    Vector[] points = new Vector[scene.pointCount()];
    Arrays.setAll(
        points, i -> new Vector(scene.x(stroke, i), scene.y(stroke, i), scene.z(stroke, i)));
    return new MeasuredStroke(Arrays.asList(points), scene.color(stroke));
  }

  Vector start() {
    return points.get(0);
  }

  Vector end() {
    return points.get(points.size() - 1);
  }

  Vector chord() {
    return end().minus(start());
  }

  MeasuredStroke reversed() {
    List<Vector> backward = new ArrayList<>(points);
    Collections.reverse(backward);
    return new MeasuredStroke(backward, color);
  }

  boolean isWithin(double distance, MeasuredStroke other) {
    boolean within = color == other.color && points.size() == other.points.size();
    for (int i = 0; within && i < points.size(); i++) {
      within = points.get(i).minus(other.points.get(i)).length() <= distance;
    }
    return within;
  }

  /** The start counts most, since a stroke that goes wrong has often started in the right place. */
  double distanceTo(MeasuredStroke other) {
    return 3 * start().minus(other.start()).length() + end().minus(other.end()).length();
  }

  /** The turn from this stroke's direction to the other's: the axis, times the angle in radians. */
  Vector turnTo(MeasuredStroke other) {
    Vector a = chord();
    Vector b = other.chord();
    Vector axis =
        new Vector(
            a.y() * b.z() - a.z() * b.y(),
            a.z() * b.x() - a.x() * b.z(),
            a.x() * b.y() - a.y() * b.x());
    return (axis.length() == 0 ? Vector.Z : axis.unit()).times(Math.atan2(axis.length(), a.dot(b)));
  }

  /** How far each coordinate of its ends, and each level of its colour, is from the other's. */
  double[] pointErrors(MeasuredStroke meant) {
    List<Vector> errors =
        new ArrayList<>(List.of(levels().minus(meant.levels()), end().minus(meant.end())));
    int shared = points.size() == meant.points.size() ? points.size() - 1 : 1;
    for (int i = 0; i < shared; i++) {
      errors.add(points.get(i).minus(meant.points.get(i)));
    }
    return coordinates(errors.stream());
  }

  /** How far its direction is from the other's, and its length, as a share of the other's. */
  double[] polarErrors(MeasuredStroke meant) {
    double stretch = chord().length() / meant.chord().length() - 1;
    return coordinates(Stream.of(meant.turnTo(this), Vector.X.times(stretch)));
  }

  private Vector levels() {
    return new Vector(color >> 16, color >> 8 & 0xFF, color & 0xFF);
  }

  private static double[] coordinates(Stream<Vector> vectors) {
    return vectors.flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z())).toArray();
  }
}
