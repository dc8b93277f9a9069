package linework.drawing.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import linework.drawing.lsystem.Piece;

/**
 * A small piece of a fractal as specks, one for each cell of a grid that its lines touch. A picture
 * is the same few pieces thousands of times, so each is walked once and then stamped.
 */
final class Stipple implements FractalWalk.Visitor {
  /** The radius of the largest piece, and the length of its longest line, in cells. */
  static final double RADIUS = 32;

  static final double LONGEST_LINE = 2;

  /** Further than this from its own origin, as after a long jump, rounding would show. */
  static final double FARTHEST = 1e9;

  private static final int WIDTH = 5;

  /** A cell on the edge of a patch has this many inked neighbours, and one on a curve has fewer. */
  private static final int PATCH = 5;

  /**
   * For each speck: x and y and its lines' length, in the piece's units, their number, and its
   * inked neighbours.
   */
  private double[] specks = new double[WIDTH * 16];

  private int filled;

  // While it is made: for each cell, where its speck is in `specks`, and the points in it.
  private final int side;
  private final int[] speckOf;
  private final int[] points;

  /** Whether no line was left out. */
  final boolean complete;

  /** What making it cost. */
  final double work;

  /** Makes the specks for a scale of this many cells to a unit. */
  Stipple(Piece piece, double scale, double budget) {
    // A rim of empty cells gives every inked one its eight neighbours.
    side = 2 * (int) (scale * piece.radius) + 5;
    speckOf = new int[side * side];
    points = new int[side * side];
    PlacedPiece.Mapping onGrid =
        new PlacedPiece.Mapping(
            new BigDecimal(piece.centerX),
            new BigDecimal(piece.centerY),
            side / 2.0,
            side / 2.0,
            scale,
            MathContext.DECIMAL128);
    FractalWalk walk =
        new FractalWalk(new PlacedPiece(piece, onGrid), new Area(0, 0, side, side), budget, this);
    complete = walk.allOrASample();
    work = walk.spent();
    for (int cell = 0; cell < points.length; cell++) {
      if (points[cell] > 0) {
        int at = speckOf[cell];
        specks[at] = piece.centerX + (specks[at] / points[cell] - side / 2.0) / scale;
        specks[at + 1] = piece.centerY - (specks[at + 1] / points[cell] - side / 2.0) / scale;
        specks[at + 2] /= scale;
        specks[at + 4] = inkedNeighbours(cell);
      }
    }
  }

  int size() {
    return filled / WIDTH;
  }

  void stamp(PlacedPiece placed, Area clip, Pen.WithSpecks pen) {
    for (int at = 0; at < filled; at += WIDTH) {
      double x = placed.xOf(specks[at], specks[at + 1]);
      double y = placed.yOf(specks[at], specks[at + 1]);
      if (clip.contains(x, y)) {
        pen.speck(x, y, placed.scale * specks[at + 2], specks[at + 3], specks[at + 4] >= PATCH);
      }
    }
  }

  @Override
  public boolean takes(PlacedPiece placed) {
    return placed.radius() <= 0.5;
  }

  @Override
  public boolean visit(PlacedPiece placed) {
    Piece piece = placed.piece;
    if (!piece.isLine()) {
      add(placed.centerX(), placed.centerY(), placed.scale * piece.length, piece.count);
      return true;
    }
    int steps = 1 + (int) (2 * placed.scale * piece.length);
    for (int step = 0; step < steps; step++) {
      double along = piece.distance * (step + 0.5) / steps;
      add(
          placed.xOf(along, 0),
          placed.yOf(along, 0),
          placed.scale * piece.length / steps,
          1.0 / steps);
    }
    return true;
  }

  private int inkedNeighbours(int cell) {
    int inked = -1;
    for (int row = cell - side; row <= cell + side; row += side) {
      inked +=
          Integer.signum(points[row - 1])
              + Integer.signum(points[row])
              + Integer.signum(points[row + 1]);
    }
    return inked;
  }

  private void add(double x, double y, double length, double lines) {
    int cell = side * (int) y + (int) x;
    if (points[cell]++ == 0) {
      if (filled == specks.length) {
        specks = Arrays.copyOf(specks, 2 * filled);
      }
      speckOf[cell] = filled;
      filled += WIDTH;
    }
    int at = speckOf[cell];
    specks[at] += x;
    specks[at + 1] += y;
    specks[at + 2] += length;
    specks[at + 3] += lines;
  }
}
