package linework.drawing.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import linework.drawing.lsystem.Piece.Part;

/**
 * Finds the pieces of a fractal that meet an area, splitting each until it is a line or small
 * enough to draw at once.
 *
 * <p>That takes about as many steps as there are pixels, unless the fractal covers itself again and
 * again. So a walk has a budget, and one that would pass it draws a sample of the pieces.
 */
final class FractalWalk {
  // Costs are in pixels painted.
  private static final int COST_OF_A_PIECE = 4;
  private static final int COST_OF_AN_EXACT_SUM = 3000;

  /** Any deep zoom needs a few exact sums at each depth, so the first 8 per depth are free. */
  private static final int FREE_SUMS_PER_DEPTH = 8;

  /** Shortening a very long line costs as much as this many exact sums. */
  private static final int SUMS_PER_LONG_LINE = 4;

  /**
   * Pieces with a radius of more pixels need exact sums, so only the smallest sample of them is
   * kept.
   */
  private static final double HUGE = 1e7;

  private static final int SMALLEST_SAMPLE = 32;

  /** What is done with the pieces. */
  interface Visitor {
    /** Whether the visitor takes this piece unsplit. A single line is always taken. */
    boolean takes(PlacedPiece placed);

    /** What {@link #visit} will cost. */
    default double cost(PlacedPiece placed) {
      return 1;
    }

    /** Tells whether to go on. */
    boolean visit(PlacedPiece placed);
  }

  private final PlacedPiece whole;
  private final Area area;
  private final double budget;
  private final Visitor visitor;
  private double spent;
  private long sums;

  FractalWalk(PlacedPiece whole, Area area, double budget, Visitor visitor) {
    this.whole = whole;
    this.area = area;
    this.budget = budget;
    this.visitor = visitor;
  }

  /** Visits all of the pieces in order, or else a sample. Tells whether nothing was left out. */
  boolean allOrASample() {
    if (Double.isInfinite(budget) || depthFirst(placed -> true)) {
      depthFirst(visitor::visit);
      return true;
    }
    return sample();
  }

  /** Visits the pieces in order, and tells whether all were visited within the budget. */
  boolean inOrder() {
    return depthFirst(visitor::visit);
  }

  double spent() {
    return spent;
  }

  private boolean depthFirst(Predicate<PlacedPiece> visit) {
    spent = 0;
    sums = 0;
    Deque<PlacedPiece> pending = new ArrayDeque<>();
    pending.push(whole);
    while (!pending.isEmpty()) {
      PlacedPiece placed = pending.pop();
      if (!isTaken(placed)) {
        split(placed, pending);
      } else if (!visit.test(placed)) {
        return false;
      }
      if (spent > budget) {
        return false;
      }
    }
    return true;
  }

  /**
   * A beam search: from each generation of pieces it drops the duplicates, and then keeps a random
   * sample if too many are left. A gram with right angles has so many duplicates that often nothing
   * is lost.
   */
  private boolean sample() {
    spent = 0;
    sums = 0;
    int width =
        Math.max(SMALLEST_SAMPLE, (int) (budget / COST_OF_A_PIECE / 2 / whole.piece.visitsToOne));
    // Seeded, so that the same view always gives the same image.
    Random random = new Random(0);
    boolean complete = true;
    List<PlacedPiece> generation = List.of(whole);
    while (!generation.isEmpty()) {
      Deque<PlacedPiece> parts = new ArrayDeque<>();
      for (PlacedPiece placed : generation) {
        if (!isTaken(placed)) {
          split(placed, parts);
        } else if (!visitor.visit(placed)) {
          return false;
        }
        if (spent > 4 * budget) {
          return false;
        }
      }
      generation = distinct(parts);
      int most =
          !generation.isEmpty() && generation.get(0).radius() > HUGE ? SMALLEST_SAMPLE : width;
      if (generation.size() > most) {
        Collections.shuffle(generation, random);
        generation = generation.subList(0, most);
        complete = false;
      }
    }
    return complete;
  }

  private boolean isTaken(PlacedPiece placed) {
    boolean taken = placed.piece.isLine() || (placed.end == null && visitor.takes(placed));
    if (taken) {
      spent += visitor.cost(placed);
      spendSums(placed.isLongLine() ? SUMS_PER_LONG_LINE : 0);
    }
    return taken;
  }

  private void spendSums(int count) {
    sums += count;
    if (sums > (long) FREE_SUMS_PER_DEPTH * whole.piece.visitsToOne) {
      spent += (double) COST_OF_AN_EXACT_SUM * count;
    }
  }

  /** Pushes the parts that may show, so that the first is on top. */
  private void split(PlacedPiece placed, Deque<PlacedPiece> stack) {
    List<Part> parts = placed.piece.parts;
    List<Part> end = placed.end;
    int last = end == null ? parts.size() - 1 : parts.indexOf(end.get(0));
    spent += COST_OF_A_PIECE * (last + 1);
    for (int i = last; i >= 0; i--) {
      PlacedPiece part = new PlacedPiece(placed, parts.get(i));
      if (end != null && i == last) {
        if (end.size() == 1) {
          continue;
        }
        part.end = end.subList(1, end.size());
      }
      if (part.mayMeet(area)) {
        if (part.needsExactPlace()) {
          spendSums(part.placeExactly());
        }
        stack.push(part);
      }
    }
  }

  /**
   * One of each set of pieces that lie on each other in the same colours, to about a quarter of a
   * pixel.
   */
  private static List<PlacedPiece> distinct(Deque<PlacedPiece> pieces) {
    Set<Long> seen = new HashSet<>();
    List<PlacedPiece> distinct = new ArrayList<>();
    for (PlacedPiece placed : pieces) {
      double unit = Math.max(0.25, Math.scalb(1e-9, Math.getExponent(placed.radius())));
      double size = placed.piece.radius;
      long key = (long) placed.startColor << Integer.SIZE | placed.piece.id;
      for (double measure :
          new double[] {
            placed.centerX(), placed.centerY(), placed.stepX * size, placed.stepY * size
          }) {
        key = (Long.rotateLeft(key, 23) ^ Math.round(measure / unit)) * 0x9E3779B97F4A7C15L;
      }
      if (placed.end != null || seen.add(key)) {
        distinct.add(placed);
      }
    }
    return distinct;
  }
}
