package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.List;
import linework.drawing.scene.Vector;

/**
 * What a reader takes for one line, arc or circle: segments that follow on each other with no sharp
 * corner.
 */
record Mark(List<Segment> segments) {
  /** An octagon is still one mark, and a hexagon is six. */
  private static final double COSINE_OF_A_CORNER = Math.cos(Math.toRadians(50));

  /** Cuts some segments into marks, and keeps their order. */
  static List<Mark> allOf(List<Segment> all) {
    List<Mark> marks = new ArrayList<>();
    int first = 0;
    Vector heading = Vector.ZERO;
    for (int i = 0; i < all.size(); i++) {
      Segment next = all.get(i);
      Vector direction = next.direction();
      boolean turns = heading.length() > 0 && heading.dot(direction) < COSINE_OF_A_CORNER;
      if (i > 0 && (!next.followsOn(all.get(i - 1)) || (turns && next.length() > 0))) {
        marks.add(new Mark(all.subList(first, i)));
        first = i;
      }
      heading = next.length() > 0 || i == first ? direction : heading;
    }
    if (first < all.size()) {
      marks.add(new Mark(all.subList(first, all.size())));
    }
    return marks;
  }

  Vector start() {
    return segments.get(0).start();
  }

  Vector end() {
    return segments.get(segments.size() - 1).end();
  }

  double length() {
    return lengthOf(segments);
  }

  /** The diagonal of the box around it. */
  Segment diagonal() {
    return new Ink(segments).diagonal();
  }

  double size() {
    return diagonal().length();
  }

  static double lengthOf(List<Segment> parts) {
    double sum = 0;
    for (Segment part : parts) {
      sum += part.length();
    }
    return sum;
  }
}
