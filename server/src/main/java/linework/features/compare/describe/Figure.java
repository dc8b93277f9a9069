package linework.features.compare.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.Segment;

/** What a learner counts as one thing drawn: a stroke, or the four strokes of a circle. */
record Figure(Kind kind, List<Segment> segments) {
  private static final int ARCS_OF_A_CIRCLE = 4;

  /** The share of its radius by which a circle's points may be off, besides rounding. */
  private static final double ROUND_ENOUGH = 0.02;

  enum Kind {
    LINE,
    CURVE,
    CIRCLE
  }

  /**
   * The figures of some ink, in the order of drawing.
   *
   * @param near the distance that is put down to rounding
   */
  static List<Figure> allOf(Ink ink, double near) {
    List<Segment> all = ink.segments();
    List<Figure> figures = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= all.size(); next++) {
      if (next == all.size() || all.get(next).stroke() != all.get(first).stroke()) {
        figures.add(ofStroke(all.subList(first, next), near));
        if (figures.get(figures.size() - 1).kind == Kind.CURVE) {
          joinCircle(figures, near);
        }
        first = next;
      }
    }
    return figures;
  }

  private static Figure ofStroke(List<Segment> pieces, double near) {
    if (pieces.size() == 1) {
      return new Figure(Kind.LINE, List.of(pieces.get(0)));
    }
    Segment first = pieces.get(0);
    Segment chord = first.between(first.start(), pieces.get(pieces.size() - 1).end());
    return pieces.stream().allMatch(piece -> chord.distanceTo(piece.end()) <= near / 8)
        ? new Figure(Kind.LINE, List.of(chord))
        : new Figure(Kind.CURVE, pieces);
  }

  private static void joinCircle(List<Figure> figures, double near) {
    List<Figure> arcs =
        figures.subList(Math.max(0, figures.size() - ARCS_OF_A_CIRCLE), figures.size());
    if (arcs.size() < ARCS_OF_A_CIRCLE || arcs.stream().anyMatch(arc -> arc.kind != Kind.CURVE)) {
      return;
    }
    Figure circle =
        new Figure(Kind.CIRCLE, arcs.stream().flatMap(arc -> arc.segments.stream()).toList());
    Vector centre = circle.centre();
    double radius = circle.radius();
    double slack = ROUND_ENOUGH * radius + near / 2;
    if (circle.segments.stream()
        .allMatch(piece -> Math.abs(piece.end().minus(centre).length() - radius) <= slack)) {
      arcs.clear();
      figures.add(circle);
    }
  }

  /** The number of its first stroke in its scene. */
  int stroke() {
    return segments.get(0).stroke();
  }

  int lastStroke() {
    return segments.get(segments.size() - 1).stroke();
  }

  Vector start() {
    return segments.get(0).start();
  }

  Vector end() {
    return segments.get(segments.size() - 1).end();
  }

  /** The one segment of a line. */
  Segment chord() {
    return segments.get(0);
  }

  double length() {
    return segments.stream().mapToDouble(Segment::length).sum();
  }

  Vector centre() {
    return new Ink(segments).bounds().middle();
  }

  /** The radius of a circle. */
  double radius() {
    return new Ink(segments).bounds().size() / 2;
  }

  boolean endsAt(Vector point, double near) {
    return Stream.of(start(), end()).anyMatch(end -> end.minus(point).length() <= near);
  }

  boolean passes(Vector point, double near) {
    for (Segment piece : segments) {
      if (piece.distanceTo(point) <= near) {
        return true;
      }
    }
    return false;
  }

  /** How unlike another of its kind it is, as a distance. Direction does not count. */
  double distanceTo(Figure other) {
    if (kind == Kind.CIRCLE) {
      return centre().minus(other.centre()).length() + Math.abs(radius() - other.radius());
    }
    return Math.min(
        start().minus(other.start()).length() + end().minus(other.end()).length(),
        start().minus(other.end()).length() + end().minus(other.start()).length());
  }
}
