package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import linework.drawing.color.Rgb;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage.Medium;
import linework.drawing.scene.Vector;
import linework.drawing.view.Bezier;

/** What some strokes leave on the canvas, as straight segments in the order of drawing. */
public record Ink(List<Segment> segments) {
  public static final Ink NONE = new Ink(List.of());

  /** Curves become about this many segments at most, however fine the tolerance. */
  private static final int MOST_CURVE_PIECES = 2_000_000;

  /** Coordinates end here, so that their sums and differences are finite. */
  public static final double FARTHEST = 1e300;

  /**
   * The ink of a frame. A stroke with an undefined end leaves none.
   *
   * @param flatness how far the segments that stand for a curve may stray from it
   */
  public static Ink of(Scene scene, Frame frame, double flatness) {
    if (scene.stage().medium() == Medium.CURVES) {
      return ofCurves(scene, frame, flatness);
    }
    List<Segment> segments = new ArrayList<>(frame.strokeCount());
    Vector end = Vector.ZERO;
    for (int s = frame.from(); s < frame.to(); s++) {
      Vector start = s > frame.from() && scene.followsOn(s) ? end : point(scene, s, 0);
      end = point(scene, s, 1);
      if (start.isFinite() && end.isFinite()) {
        segments.add(new Segment(start, end, scene.color(s), s));
      }
    }
    return new Ink(segments);
  }

  private record ColoredCurve(Bezier shape, int rgb) {}

  private static Ink ofCurves(Scene scene, Frame frame, double flatness) {
    Map<ColoredCurve, Integer> curves = new LinkedHashMap<>();
    for (int s = frame.from(); s < frame.to(); s++) {
      curves.putIfAbsent(new ColoredCurve(Bezier.of(scene, s), scene.color(s)), s);
    }
    // A power of two, so that two drawings of about one size cut their curves at the same points.
    int most = Integer.highestOneBit(Math.max(4, MOST_CURVE_PIECES / Math.max(500, curves.size())));
    List<Segment> segments = new ArrayList<>();
    curves.forEach(
        (curve, number) ->
            curve.shape.flatten(
                (int) Math.min(most, curve.shape.piecesFor(flatness)),
                number,
                curve.rgb,
                (stroke, x1, y1, near1, x2, y2, near2, rgb) ->
                    segments.add(
                        new Segment(new Vector(x1, y1, 0), new Vector(x2, y2, 0), rgb, stroke))));
    return new Ink(segments);
  }

  private static Vector point(Scene scene, int stroke, int point) {
    return new Vector(
        inRange(scene.x(stroke, point)),
        inRange(scene.y(stroke, point)),
        inRange(scene.z(stroke, point)));
  }

  private static double inRange(double value) {
    return Math.abs(value) > FARTHEST ? Math.copySign(FARTHEST, value) : value;
  }

  public boolean isEmpty() {
    return segments.isEmpty();
  }

  /** The box around it, which for no ink is the origin. */
  public Bounds bounds() {
    return segments.stream()
        .map(segment -> Bounds.between(segment.start(), segment.end()))
        .reduce(Bounds::union)
        .orElse(Bounds.ORIGIN);
  }

  /** The diagonal of the box around it. */
  Segment diagonal() {
    Bounds box = bounds();
    return new Segment(box.least(), box.most(), 0, 0);
  }

  /** The end of a segment that is farthest by some measure. Of those that nearly tie, the first. */
  public Vector farthest(ToDoubleFunction<Vector> distance) {
    Vector farthest = segments.get(0).start();
    double most = distance.applyAsDouble(farthest);
    for (Segment segment : segments) {
      for (Vector end : List.of(segment.start(), segment.end())) {
        if (distance.applyAsDouble(end) > most * (1 + 1e-6)) {
          farthest = end;
          most = distance.applyAsDouble(end);
        }
      }
    }
    return farthest;
  }

  /** The same ink with every point moved. */
  public Ink moved(UnaryOperator<Vector> move) {
    return map(segment -> segment.between(move.apply(segment.start()), move.apply(segment.end())));
  }

  public boolean isBlack() {
    return segments.stream().allMatch(segment -> segment.color() == Rgb.BLACK);
  }

  public Ink inBlack() {
    return map(Segment::inBlack);
  }

  /**
   * Drops the segments that repeat an earlier one to within {@code grain}. A few repeats may stay.
   */
  Ink withoutRepeats(double grain) {
    // When two segments collide in a slot, the older is forgotten, and at worst a repeat stays.
    long[] seen = new long[4 * Integer.highestOneBit(segments.size() + 1)];
    List<Segment> kept = new ArrayList<>();
    for (Segment segment : segments) {
      long hash =
          (hash(segment.start(), grain) + hash(segment.end(), grain) + segment.color())
              | Long.MIN_VALUE;
      int slot = (int) hash & (seen.length - 1);
      if (seen[slot] != hash) {
        seen[slot] = hash;
        kept.add(segment);
      }
    }
    return new Ink(kept);
  }

  private static long hash(Vector point, double grain) {
    long hash = 1;
    for (int axis = 0; axis < 3; axis++) {
      hash = mix(hash, Math.rint(point.along(axis) / grain));
    }
    return hash;
  }

  /** Adds a coordinate to a hash, which is good enough to stand for all that went into it. */
  public static long mix(long hash, double coordinate) {
    // Adding 0 turns -0 into 0.
    long mixed = hash + Double.doubleToLongBits(coordinate + 0.0) + 1;
    mixed = (mixed ^ mixed >>> 32) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    return mixed ^ mixed >>> 32;
  }

  /**
   * The same ink, cut wherever it crosses a side of the box. On a line that is 10^19 long, a share
   * of the length is too coarse to tell the places inside the box apart.
   */
  Ink cutAt(Bounds box) {
    double[] sides = {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()};
    List<Segment> parts = new ArrayList<>(segments.size());
    for (Segment segment : segments) {
      cut(segment, sides, 0, parts);
    }
    return new Ink(parts);
  }

  private static void cut(Segment segment, double[] sides, int first, List<Segment> parts) {
    for (int side = first; side < sides.length; side++) {
      int axis = side % 3;
      double edge = sides[side];
      if (segment.low(axis) < edge && edge < segment.high(axis)) {
        // From the nearer end, where rounding does least harm.
        boolean fromStart =
            Math.abs(segment.start().along(axis) - edge)
                < Math.abs(segment.end().along(axis) - edge);
        Vector near = fromStart ? segment.start() : segment.end();
        Vector step = segment.end().minus(segment.start());
        Vector crossing =
            near.plus(step.times((edge - near.along(axis)) / step.along(axis))).with(axis, edge);
        cut(segment.between(segment.start(), crossing), sides, side + 1, parts);
        cut(segment.between(crossing, segment.end()), sides, side + 1, parts);
        return;
      }
    }
    parts.add(segment);
  }

  private Ink map(UnaryOperator<Segment> change) {
    return new Ink(segments.stream().map(change).toList());
  }
}
