package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The closed outlines of some ink, such as the four arcs of a circle: marks that are drawn one
 * after another, each but the first in either direction, until their ends meet.
 */
final class Rings {
  /** Two ends meet if their gap is at most this share of the latest mark's length. */
  private static final double GAP = 1e-3;

  private final List<Mark> marks;
  private final List<Mark> all = new ArrayList<>();
  private final IdentityHashMap<Mark, Segment> diagonals = new IdentityHashMap<>();

  // The marks of the outline that is still open, and its two ends.
  private final List<Mark> open = new ArrayList<>();
  private Vector head = Vector.ZERO;
  private Vector tail = Vector.ZERO;

  Rings(List<Mark> marks) {
    this.marks = marks;
    marks.forEach(this::add);
  }

  /** Each ring as one mark. */
  List<Mark> all() {
    return all;
  }

  /** The marks that are part of no ring. */
  List<Mark> looseMarks() {
    return marks.stream().filter(mark -> !diagonals.containsKey(mark)).toList();
  }

  /** The diagonal of the box around a mark's ring; null if the mark is part of none. */
  @Nullable Segment diagonalAround(Mark mark) {
    return diagonals.get(mark);
  }

  private void add(Mark mark) {
    double gap = GAP * mark.length();
    if (!open.isEmpty() && meet(head, mark.start(), gap)) {
      head = mark.end();
    } else if (!open.isEmpty() && meet(head, mark.end(), gap)) {
      head = mark.start();
    } else {
      open.clear();
      tail = mark.start();
      head = mark.end();
    }
    open.add(mark);
    if (gap > 0 && meet(head, tail, gap)) {
      Mark ring = new Mark(open.stream().flatMap(each -> each.segments().stream()).toList());
      Segment diagonal = ring.diagonal();
      all.add(ring);
      open.forEach(each -> diagonals.put(each, diagonal));
      open.clear();
    }
  }

  private static boolean meet(Vector one, Vector other, double gap) {
    return one.minus(other).length() <= gap;
  }
}
