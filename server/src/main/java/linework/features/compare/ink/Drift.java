package linework.features.compare.ink;

import java.util.Arrays;
import java.util.List;
import linework.features.compare.ink.MarkOffsets.Kind;
import linework.features.compare.ink.MarkOffsets.Offset;

/**
 * The offsets that another right way of drawing explains. A polygon lies beside its circle by
 * little for its size. Rounded numbers add up, so they move marks by all amounts up to the largest,
 * but leave their shapes alone.
 *
 * @param mostMove the largest offset that it explains in a mark that keeps its shape
 * @param mostReshaping the same in any other mark
 */
record Drift(double mostMove, double mostReshaping) {
  /** An offset stands out if it is this many times as large as rounding, and as any smaller one. */
  private static final double STANDS_OUT = 2.2;

  /** An offset up to this share of the tolerance is too small to see. */
  private static final double UNSEEN = 0.25;

  /** The distance up to which a mark has no offset. */
  static double roundingOf(InkTolerance tolerance) {
    return Math.max(tolerance.rounding(), tolerance.distance() * UNSEEN / STANDS_OUT);
  }

  /** Takes the offsets of the marks of both drawings. */
  static Drift of(List<Offset> offsets, double rounding) {
    double slight = Arrays.stream(distances(offsets, Kind.SLIGHT)).reduce(rounding, Math::max);
    double[] moves = distances(offsets, Kind.MOVED);
    double mostMove = slight;
    for (double move : moves) {
      if (move <= STANDS_OUT * mostMove) {
        mostMove = Math.max(mostMove, move);
      }
    }
    // A mark that the other drawing cuts up differently has no twin, and yet moves with the rest.
    // Where most marks have no twin, the few that do say nothing about the others.
    boolean mostHaveTwins = moves.length >= distances(offsets, Kind.RESHAPED).length;
    double withTheRest = (mostHaveTwins ? mostMove : slight) + rounding;
    return new Drift(mostMove, Math.max(STANDS_OUT * rounding, withTheRest));
  }

  boolean explains(Offset offset) {
    return switch (offset.kind()) {
      case SLIGHT, MOVED -> offset.distance() <= mostMove;
      case RESHAPED -> offset.distance() <= mostReshaping;
      case RESIZED -> false;
    };
  }

  /** The distances of the offsets of one kind, in rising order. */
  private static double[] distances(List<Offset> offsets, Kind kind) {
    return offsets.stream()
        .filter(offset -> offset.kind() == kind)
        .mapToDouble(Offset::distance)
        .sorted()
        .toArray();
  }
}
