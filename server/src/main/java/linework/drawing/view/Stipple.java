package linework.drawing.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import linework.drawing.lsystem.ColorMix;
import linework.drawing.lsystem.Piece;
import org.jspecify.annotations.Nullable;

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

  /** A cell on the edge of a patch has this many inked neighbours, and one on a curve has fewer. */
  private static final int PATCH = 5;

  /**
   * The lines in one cell. While the stipple is made, x, y and length are sums, measured in cells.
   * Afterwards they are in the piece's units. The colour is the last line's, and may be inherited.
   */
  private static final class Speck {
    double x;
    double y;
    double length;
    double lines;
    int points;
    int color;
    boolean inPatch;
  }

  private final int side;
  private final @Nullable Speck[] grid;
  private final List<Speck> specks = new ArrayList<>();

  /** Whether no line was left out. */
  final boolean complete;

  /** The cost of making the stipple, in the units of a walk's budget. */
  final double work;

  /** Makes the specks for a scale of this many cells to a unit. */
  Stipple(Piece piece, double scale, double budget) {
    // A rim of empty cells gives every inked one its eight neighbours.
    side = 2 * (int) (scale * piece.radius) + 5;
    grid = new Speck[side * side];
    PlacedPiece.Mapping onGrid =
        new PlacedPiece.Mapping(
            new BigDecimal(piece.centerX),
            new BigDecimal(piece.centerY),
            side / 2.0,
            side / 2.0,
            scale,
            MathContext.DECIMAL128);
    FractalWalk walk =
        new FractalWalk(
            new PlacedPiece(piece, onGrid, ColorMix.INHERITED),
            new Area(0, 0, side, side),
            budget,
            this);
    complete = walk.allOrASample();
    work = walk.spent();
    for (int cell = 0; cell < grid.length; cell++) {
      Speck speck = grid[cell];
      if (speck != null) {
        speck.x = piece.centerX + (speck.x / speck.points - side / 2.0) / scale;
        speck.y = piece.centerY - (speck.y / speck.points - side / 2.0) / scale;
        speck.length /= scale;
        speck.inPatch = inkedNeighbours(cell) >= PATCH;
      }
    }
  }

  int size() {
    return specks.size();
  }

  void stamp(PlacedPiece placed, Area clip, Pen.WithSpecks pen, IntUnaryOperator recoloring) {
    for (Speck speck : specks) {
      double x = placed.xOf(speck.x, speck.y);
      double y = placed.yOf(speck.x, speck.y);
      if (clip.contains(x, y)) {
        int rgb = recoloring.applyAsInt(ColorMix.resolve(speck.color, placed.startColor));
        pen.speck(x, y, placed.scale * speck.length, speck.lines, speck.inPatch, rgb);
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
      add(
          placed.centerX(),
          placed.centerY(),
          placed.scale * piece.length,
          piece.count,
          placed.color());
      return true;
    }
    int steps = 1 + (int) (2 * placed.scale * piece.length);
    for (int step = 0; step < steps; step++) {
      double along = piece.distance * (step + 0.5) / steps;
      add(
          placed.xOf(along, 0),
          placed.yOf(along, 0),
          placed.scale * piece.length / steps,
          1.0 / steps,
          placed.startColor);
    }
    return true;
  }

  private int inkedNeighbours(int cell) {
    int inked = -1;
    for (int row = cell - side; row <= cell + side; row += side) {
      for (int near = row - 1; near <= row + 1; near++) {
        inked += grid[near] == null ? 0 : 1;
      }
    }
    return inked;
  }

  private void add(double x, double y, double length, double lines, int color) {
    int cell = side * (int) y + (int) x;
    Speck speck = grid[cell];
    if (speck == null) {
      speck = new Speck();
      grid[cell] = speck;
      specks.add(speck);
    }
    speck.x += x;
    speck.y += y;
    speck.length += length;
    speck.lines += lines;
    speck.points++;
    speck.color = color;
  }
}
