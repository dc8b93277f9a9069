package linework.drawing.lsystem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import linework.drawing.geometry.Distance;
import linework.drawing.lsystem.LSystem.Use;

/**
 * All that one symbol draws at one depth, for a turtle that starts at the origin. It is a single
 * line along +x, or made of smaller pieces, or empty.
 */
public final class Piece {
  /** Differs for each piece of a fractal. */
  public final int id;

  /** The parts that draw something, in order. */
  public final List<Part> parts;

  public final BigInteger lines;

  /** {@link #lines} as a double. */
  public final double count;

  /** For a single line, the x at which it ends. */
  public final double distance;

  /**
   * The lengths of all its lines together, of the longest line, and of the shortest that is not a
   * dot.
   */
  public final double length;

  public final double longest;
  final double shortest;

  /** How many pieces a walk to every line meets, and the most that a walk to one line looks at. */
  public final double visits;

  public final int visitsToOne;

  /** A circle that holds its lines. */
  public final double centerX;

  public final double centerY;
  public final double radius;

  /** The start of its first line, and the end of its last. */
  public final Point first;

  public final Point last;

  public final ColorMix colors;

  final Hull hull;

  /** A point in a piece's own coordinates. */
  public record Point(double x, double y) {
    static final Point ORIGIN = new Point(0, 0);
  }

  /** A piece where a rule puts it. Its doubles are {@code start}, rounded. */
  public static final class Part {
    public final Piece piece;

    /** The letter, and its index in the rule. */
    public final Use use;

    public final int position;
    public final Motion start;
    public final double x;
    public final double y;
    public final double stepX;
    public final double stepY;
    public final double scale;

    Part(Piece piece, Use use, int position, Motion start) {
      this.piece = piece;
      this.use = use;
      this.position = position;
      this.start = start;
      x = start.x().doubleValue();
      y = start.y().doubleValue();
      stepX = start.stepX().doubleValue();
      stepY = start.stepY().doubleValue();
      scale = Distance.of(stepX, stepY);
    }

    /** A point of its piece, in the coordinates of the piece that it is part of. */
    Point place(Point point) {
      return new Point(
          x + stepX * point.x() - stepY * point.y(), y + stepY * point.x() + stepX * point.y());
    }
  }

  /** A single line. */
  Piece(int id, double distance) {
    this.id = id;
    this.distance = distance;
    parts = List.of();
    lines = BigInteger.ONE;
    count = 1;
    length = Math.abs(distance);
    longest = length;
    shortest = length > 0 ? length : Double.POSITIVE_INFINITY;
    visits = 1;
    visitsToOne = 1;
    centerX = distance / 2;
    centerY = 0;
    radius = length / 2;
    first = Point.ORIGIN;
    last = new Point(distance, 0);
    colors = ColorMix.PLAIN;
    hull = new Hull(List.of(first, last), 0);
  }

  Piece(int id, List<Part> parts) {
    this.id = id;
    this.parts = parts;
    BigInteger allLines = BigInteger.ZERO;
    double allLength = 0;
    double most = 0;
    double least = Double.POSITIVE_INFINITY;
    double allVisits = 1;
    int deepest = 0;
    for (Part part : parts) {
      allLines = allLines.add(part.piece.lines);
      allLength += part.scale * part.piece.length;
      most = Math.max(most, part.scale * part.piece.longest);
      least = part.scale > 0 ? Math.min(least, part.scale * part.piece.shortest) : least;
      allVisits += part.piece.visits;
      deepest = Math.max(deepest, part.piece.visitsToOne);
    }
    lines = allLines;
    count = allLines.doubleValue();
    distance = 0;
    length = Math.min(allLength, Double.MAX_VALUE);
    longest = most;
    shortest = least;
    visits = allVisits;
    visitsToOne = deepest + parts.size();
    first = parts.isEmpty() ? Point.ORIGIN : parts.get(0).place(parts.get(0).piece.first);
    Part end = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    last = end == null ? Point.ORIGIN : end.place(end.piece.last);
    colors = ColorMix.of(parts, count);
    hull = hullOf(parts);
    double[] box = hull.box();
    centerX = (box[0] + box[2]) / 2;
    centerY = (box[1] + box[3]) / 2;
    radius = hull.radiusAround(centerX, centerY);
  }

  public boolean isLine() {
    return count == 1 && parts.isEmpty();
  }

  private static Hull hullOf(List<Part> parts) {
    List<Point> points = new ArrayList<>();
    double slack = 0;
    for (Part part : parts) {
      slack = Math.max(slack, part.scale * part.piece.hull.slack());
      for (Point corner : part.piece.hull.corners()) {
        points.add(part.place(corner));
      }
    }
    return Hull.around(points, slack);
  }
}
