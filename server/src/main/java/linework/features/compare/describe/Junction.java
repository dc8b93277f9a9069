package linework.features.compare.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import linework.drawing.scene.Vector;
import linework.features.compare.describe.Figure.Kind;
import linework.features.compare.describe.Mismatch.Turn;
import linework.features.compare.ink.Segment;

/** The target's lines that lead away from one point, in whatever order and pieces it draws them. */
final class Junction {
  /** Directions that differ by fewer degrees are the same. */
  static final double SAME_ANGLE = 0.4;

  /**
   * One way out.
   *
   * @param length up to the end of its stroke
   */
  record Way(Vector direction, double length) {}

  private final List<Figure> target;
  private final Vector point;
  private final double near;
  private final List<Way> ways = new ArrayList<>();

  /** Where a curve passes, it has no ways, since a curve has no one direction. */
  Junction(List<Figure> target, Vector point, double near) {
    this.target = target;
    this.point = point;
    this.near = near;
    List<Figure> passing = target.stream().filter(figure -> figure.passes(point, near)).toList();
    if (passing.stream().allMatch(figure -> figure.kind() == Kind.LINE)) {
      for (Figure line : passing) {
        add(line.chord().direction(), line.end());
        add(line.chord().direction().times(-1), line.start());
      }
    }
  }

  private void add(Vector direction, Vector end) {
    double length = end.minus(point).length();
    if (length > 2 * near && toward(direction, SAME_ANGLE).isEmpty()) {
      ways.add(new Way(direction, length));
    }
  }

  /** The way that is nearest to a direction, if it is within some degrees. */
  Optional<Way> toward(Vector direction, double degrees) {
    return ways.stream()
        .min(Comparator.comparingDouble(way -> new Turn(direction, way.direction).degrees()))
        .filter(way -> new Turn(direction, way.direction).degrees() <= degrees);
  }

  /** The ways along which none of these figures runs. */
  List<Way> untaken(List<Figure> drawn) {
    return ways.stream().filter(way -> !isTaken(way, drawn)).toList();
  }

  boolean isTaken(Way way, List<Figure> drawn) {
    Vector early = point.plus(way.direction.times(Math.min(way.length / 2, 8 * near)));
    return drawn.stream()
        .anyMatch(figure -> figure.passes(early, near) && figure.passes(point, near));
  }

  /** Whether one of the target's strokes starts or ends here. */
  boolean isAnEnd() {
    return target.stream().anyMatch(figure -> figure.endsAt(point, near));
  }

  /** How far the target goes straight along a way, through any number of strokes. */
  double reach(Way way) {
    List<Segment> inLine =
        target.stream()
            .filter(
                line ->
                    line.kind() == Kind.LINE
                        && isInLine(line.start(), way)
                        && isInLine(line.end(), way))
            .map(Figure::chord)
            .map(
                line ->
                    along(line.start(), way) <= along(line.end(), way)
                        ? line
                        : line.between(line.end(), line.start()))
            .sorted(Comparator.comparingDouble(line -> along(line.start(), way)))
            .toList();
    double reach = way.length;
    for (Segment line : inLine) {
      if (along(line.start(), way) <= reach + near) {
        reach = Math.max(reach, along(line.end(), way));
      }
    }
    return reach;
  }

  private double along(Vector other, Way way) {
    return other.minus(point).dot(way.direction);
  }

  private boolean isInLine(Vector other, Way way) {
    return other.minus(point).minus(way.direction.times(along(other, way))).length() <= near;
  }
}
