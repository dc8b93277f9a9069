package linework.features.compare.hint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.Segment;
import linework.features.compare.ink.SegmentTree;

/** Pieces from all over a drawing, with which a wrong guess is soon found out. */
final class Samples {
  private static final int MOST_PIECES = 200;

  private final List<Segment> pieces;
  private final SegmentTree target;

  private Samples(List<Segment> pieces, SegmentTree target) {
    this.pieces = pieces;
    this.target = target;
  }

  /** The outermost piece of each stretch of a drawing, since inside dense ink any guess fits. */
  static Samples of(Ink drawing, Ink target, double tolerance, Budget budget) {
    List<Segment> all = drawing.segments();
    Vector middle = drawing.bounds().middle();
    int stretch = (all.size() + MOST_PIECES - 1) / MOST_PIECES;
    List<Segment> pieces = new ArrayList<>();
    for (int from = 0; from < all.size(); from += stretch) {
      pieces.add(
          Collections.max(
              all.subList(from, Math.min(from + stretch, all.size())),
              Comparator.comparingDouble(piece -> piece.end().minus(middle).length())));
    }
    return new Samples(pieces, new SegmentTree(target, tolerance, budget));
  }

  Samples within(double tolerance) {
    return new Samples(pieces, target.withTolerance(tolerance));
  }

  /** Whether undoing a guess lays all the pieces on the target. */
  boolean fit(Similarity guess) {
    for (int i = 0; i < pieces.size(); i++) {
      if (!fits(pieces.get(i), guess::undo)) {
        // The piece that refutes one guess is likely to refute the next.
        Collections.swap(pieces, 0, i);
        return false;
      }
    }
    return true;
  }

  boolean mostlyFit(UnaryOperator<Vector> move) {
    return 2 * pieces.stream().filter(piece -> fits(piece, move)).count() > pieces.size();
  }

  /** Whether a move lays a piece, which need not be a sample, on the target. */
  boolean fits(Segment piece, UnaryOperator<Vector> move) {
    return target
        .uncovered(piece.between(move.apply(piece.start()), move.apply(piece.end())))
        .isEmpty();
  }
}
