package linework.drawing.view;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import linework.drawing.lsystem.Piece;
import org.jspecify.annotations.Nullable;

/** Gives a pen the pieces of a fractal: lines as lines, and small pieces as specks. */
final class FractalPainter implements FractalWalk.Visitor {
  /** Pieces whose scales differ by less than a step of this many to an octave share a stipple. */
  private static final double STEPS_PER_OCTAVE = 8;

  /** The share of the picture's budget that one stipple may use. */
  private static final double STIPPLE_SHARE = 1.0 / 16;

  /** A stipple takes some kilobytes. Past this many, pieces are split down to single specks. */
  private static final int MOST_STIPPLES = 1000;

  private final Clipper clipper;
  private final Pen.WithSpecks pen;
  private final IntUnaryOperator recoloring;
  private final double budget;
  private final double grain;
  private final Map<Long, Stipple> stipples = new HashMap<>();
  private double work;
  private int lines;

  FractalPainter(Area clip, Pen.WithSpecks pen, IntUnaryOperator recoloring, double budget) {
    this.clipper = new Clipper(clip, pen);
    this.pen = pen;
    this.recoloring = recoloring;
    this.budget = budget;
    this.grain = pen.grain();
  }

  boolean isComplete() {
    return stipples.values().stream().allMatch(stipple -> stipple.complete);
  }

  @Override
  public boolean takes(PlacedPiece placed) {
    return placed.radius() <= grain / 2 || stippleOf(placed) != null;
  }

  @Override
  public double cost(PlacedPiece placed) {
    if (placed.piece.isLine()) {
      return 1 + Math.min(2 * placed.radius(), clipper.area().width());
    }
    Stipple stipple = stippleOf(placed);
    return stipple == null ? 1 : stipple.size();
  }

  @Override
  public boolean visit(PlacedPiece placed) {
    Piece piece = placed.piece;
    if (piece.isLine()) {
      double[] ends = placed.ends();
      clipper.line(lines++, ends[0], ends[1], 0, ends[2], ends[3], 0, colorOf(placed));
      return true;
    }
    double x = placed.centerX();
    double y = placed.centerY();
    Stipple stipple = stippleOf(placed);
    if (stipple != null) {
      stipple.stamp(placed, clipper.area(), pen, recoloring);
    } else if (clipper.area().contains(x, y)) {
      pen.speck(
          x, y, placed.scale * piece.length, piece.count, /* inPatch= */ false, colorOf(placed));
    }
    return true;
  }

  private int colorOf(PlacedPiece placed) {
    return recoloring.applyAsInt(placed.color());
  }

  private @Nullable Stipple stippleOf(PlacedPiece placed) {
    Piece piece = placed.piece;
    double scale = placed.scale / grain;
    if (scale * piece.radius > Stipple.RADIUS
        || scale * piece.radius <= 0.5
        || scale * piece.longest > Stipple.LONGEST_LINE
        || scale * (Math.abs(piece.centerX) + Math.abs(piece.centerY)) > Stipple.FARTHEST) {
      return null;
    }
    int step = (int) Math.ceil(STEPS_PER_OCTAVE * Math.log(scale) / Math.log(2));
    long key = (long) piece.id << Integer.SIZE | Integer.toUnsignedLong(step);
    Stipple stipple = stipples.get(key);
    if (stipple == null && stipples.size() < MOST_STIPPLES && work < budget) {
      stipple = new Stipple(piece, Math.pow(2, step / STEPS_PER_OCTAVE), STIPPLE_SHARE * budget);
      stipples.put(key, stipple);
      work += stipple.work;
    }
    return stipple;
  }
}
