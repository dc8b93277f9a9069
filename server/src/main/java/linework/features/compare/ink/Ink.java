package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import linework.base.collections.IntList;
import linework.drawing.color.Rgb;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage.Medium;
import linework.drawing.scene.Vector;
import linework.drawing.view.Bezier;
import linework.drawing.view.Pen;
import org.jspecify.annotations.Nullable;

/**
 * What some strokes leave on the canvas, as straight segments in the order of drawing. All searches
 * of an ink share its {@link #groups}, so they must be made on one thread.
 */
public final class Ink {
  public static final Ink NONE = new Ink(List.of());

  /** Curves become about this many segments at most, however fine the tolerance. */
  private static final int MOST_CURVE_PIECES = 2_000_000;

  /** Coordinates end here, so that their sums and differences are finite. */
  public static final double FARTHEST = 1e300;

  private final List<Segment> segments;
  private @Nullable Bounds bounds;
  private @Nullable SegmentGroup groups;
  private @Nullable List<Mark> marks;
  private @Nullable Rings rings;

  public Ink(List<Segment> segments) {
    this.segments = segments;
  }

  /** Whether a frame leaves any ink. */
  public static boolean isIn(Scene scene, Frame frame) {
    return IntStream.range(frame.from(), frame.to())
        .anyMatch(s -> point(scene, s, 0).isFinite() && point(scene, s, 1).isFinite());
  }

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
    for (int s = frame.from(); s < frame.to(); s++) {
      Vector start = point(scene, s, 0);
      Vector end = point(scene, s, 1);
      if (start.isFinite() && end.isFinite()) {
        segments.add(new Segment(start, end, scene.color(s), s));
      }
    }
    return new Ink(segments);
  }

  private static Ink ofCurves(Scene scene, Frame frame, double flatness) {
    Hashes seen = new Hashes(frame.strokeCount());
    IntList curves = new IntList();
    for (int s = frame.from(); s < frame.to(); s++) {
      if (seen.add(Hashes.ofStroke(scene, s))) {
        curves.add(s);
      }
    }
    // A power of two, so that two drawings of about one size cut their curves at the same points.
    int most = Integer.highestOneBit(Math.max(4, MOST_CURVE_PIECES / Math.max(500, curves.size())));
    List<Segment> segments = new ArrayList<>();
    Pen pen =
        (stroke, x1, y1, near1, x2, y2, near2, rgb) ->
            segments.add(new Segment(x1, y1, 0, x2, y2, 0, rgb, stroke));
    for (int i = 0; i < curves.size(); i++) {
      int s = curves.get(i);
      Bezier curve = Bezier.of(scene, s);
      curve.flatten((int) Math.min(most, curve.piecesFor(flatness)), s, scene.color(s), pen);
    }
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

  public List<Segment> segments() {
    return segments;
  }

  public boolean isEmpty() {
    return segments.isEmpty();
  }

  /** The box around it, which for no ink is the origin. */
  public Bounds bounds() {
    if (bounds == null) {
      bounds = isEmpty() ? Bounds.ORIGIN : measured();
    }
    return bounds;
  }

  private Bounds measured() {
    Bounds.Builder box = new Bounds.Builder();
    segments.forEach(segment -> segment.addTo(box));
    return box.build();
  }

  /** The group of all its segments, of which there must be some. */
  SegmentGroup groups() {
    if (groups == null) {
      groups = new SegmentGroup(new SegmentRows(segments), 0, segments.size());
    }
    return groups;
  }

  /** Its marks, in the order of drawing. */
  List<Mark> marks() {
    if (marks == null) {
      marks = Mark.allOf(segments);
    }
    return marks;
  }

  Rings rings() {
    if (rings == null) {
      rings = new Rings(marks());
    }
    return rings;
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
    return isBlack() ? this : map(Segment::inBlack);
  }

  /** Drops the segments whose ends round to the same multiples of the grain as an earlier one's. */
  Ink withoutRepeats(double grain) {
    // Each look-up misses the cache. In a loop of their own, the processor waits for many at once.
    long[] hashes = segments.stream().mapToLong(segment -> hash(segment, grain)).toArray();
    Hashes seen = new Hashes(hashes.length);
    List<Segment> kept = new ArrayList<>(hashes.length);
    for (int i = 0; i < hashes.length; i++) {
      if (seen.add(hashes[i])) {
        kept.add(segments.get(i));
      }
    }
    return kept.size() == segments.size() ? this : new Ink(kept);
  }

  private static long hash(Segment s, double grain) {
    long ends = hash(s.x1(), s.y1(), s.z1(), grain) + hash(s.x2(), s.y2(), s.z2(), grain);
    return Hashes.mix(ends + s.color());
  }

  private static long hash(double x, double y, double z, double grain) {
    return Hashes.ofPoint(Math.rint(x / grain), Math.rint(y / grain), Math.rint(z / grain));
  }

  /**
   * The same ink, cut wherever it crosses a side of the box. On a line that is 10^19 long, a share
   * of the length is too coarse to tell the places inside the box apart.
   */
  Ink cutAt(Bounds box) {
    if (box.union(bounds()).equals(box)) {
      return this;
    }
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
      double from = segment.start().along(axis);
      double to = segment.end().along(axis);
      if (Math.min(from, to) < edge && edge < Math.max(from, to)) {
        // From the nearer end, where rounding does least harm.
        Vector near = Math.abs(from - edge) < Math.abs(to - edge) ? segment.start() : segment.end();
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
