package linework.drawing.view;

import java.util.function.BiPredicate;

/**
 * Visits the part of a fractal that is in an area as lines. A piece no wider than the grain counts
 * as one line, from its first point to its last, so a curve stays unbroken however coarse it is.
 *
 * @param grain in pixels; 0 for the fractal's own lines
 * @param reader gets each piece with its {@link PlacedPiece#ends}, and tells whether to go on
 */
record FractalLines(Area area, double grain, BiPredicate<PlacedPiece, double[]> reader)
    implements FractalWalk.Visitor {
  @Override
  public boolean takes(PlacedPiece placed) {
    return 2 * placed.radius() < grain;
  }

  @Override
  public boolean visit(PlacedPiece placed) {
    double[] ends = placed.ends();
    return !Clipper.meets(area, ends) || reader.test(placed, ends);
  }
}
