package linework.features.compare.ink;

import linework.drawing.scene.Vector;

/** A stretch of a segment, where 0 is its start and 1 its end. */
record Interval(double from, double to) {
  static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Interval NONE = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /**
   * The stretch of a segment that lies within a distance of another. Those points form a capsule: a
   * cylinder with a ball at each end. It is convex, so a line passes through it only once.
   */
  static Interval near(Segment segment, Segment other, double distance) {
    // Measured in distances, the squares below stay in range at any scale.
    double scale = 1 / distance;
    Vector start = segment.start().minus(other.start()).times(scale);
    Vector step = segment.end().minus(segment.start()).times(scale);
    Vector axis = other.end().minus(other.start()).times(scale);
    Interval balls = inBall(start, step).hull(inBall(start.minus(axis), step));
    double squared = axis.dot(axis);
    if (squared == 0) {
      return balls;
    }
    double startAlong = start.dot(axis) / squared;
    double stepAlong = step.dot(axis) / squared;
    Interval tube = inBall(start.minus(axis.times(startAlong)), step.minus(axis.times(stepAlong)));
    return balls.hull(tube.intersection(betweenEnds(startAlong, stepAlong)));
  }

  boolean isEmpty() {
    return !(from <= to);
  }

  /** Where {@code start + t · step} is at most 1 from the origin. */
  private static Interval inBall(Vector start, Vector step) {
    double squared = step.dot(step);
    if (squared < 1e-18) {
      return start.dot(start) <= 1 ? ALL : NONE;
    }
    double nearest = -start.dot(step) / squared;
    Vector miss = start.plus(step.times(nearest));
    double half = Math.sqrt((1 - miss.dot(miss)) / squared);
    return half >= 0 ? new Interval(nearest - half, nearest + half) : NONE;
  }

  /** Where {@code start + t · step} is from 0 to 1. */
  private static Interval betweenEnds(double start, double step) {
    if (step == 0) {
      return start >= 0 && start <= 1 ? ALL : NONE;
    }
    double first = -start / step;
    double second = (1 - start) / step;
    return new Interval(Math.min(first, second), Math.max(first, second));
  }

  private Interval hull(Interval other) {
    return other.isEmpty()
        ? this
        : new Interval(Math.min(from, other.from), Math.max(to, other.to));
  }

  private Interval intersection(Interval other) {
    return new Interval(Math.max(from, other.from), Math.min(to, other.to));
  }
}
