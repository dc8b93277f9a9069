package linework.drawing.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import linework.base.source.Digits;
import linework.drawing.lsystem.ColorMix;
import linework.drawing.lsystem.Motion;
import linework.drawing.lsystem.Piece;
import linework.drawing.lsystem.Piece.Part;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a fractal where it lies on an image.
 *
 * <p>Its position is a sum of its ancestors' offsets, in pixels. At a zoom of 10¹² the first of
 * those are 10¹⁵ pixels long, and doubles would leave the sum a pixel off. So whenever the pieces
 * have become far smaller than the terms of the sum, it starts afresh from an exact position.
 */
final class PlacedPiece {
  /** By how many times the terms may be larger than the piece, or than a screen. */
  private static final double MOST_CANCELLATION = 1e7;

  private static final double SCREEN = 1000;

  /** The share of the largest term by which the sum may be off. */
  private static final double ROUNDING = 1e-12;

  /** A line of more pixels than this is shortened to its part near the image. */
  private static final double LONGEST_LINE = 1e6;

  /** Where a fractal's own coordinates lie on the image: the target is at the origin's pixel. */
  record Mapping(
      BigDecimal targetX,
      BigDecimal targetY,
      double originX,
      double originY,
      double pixelsPerUnit,
      MathContext digits) {
    double x(Motion at) {
      return originX + at.x().subtract(targetX).doubleValue() * pixelsPerUnit;
    }

    double y(Motion at) {
      return originY - at.y().subtract(targetY).doubleValue() * pixelsPerUnit;
    }
  }

  final Piece piece;

  /** The pixels in each of the piece's units, and a unit along its x as pixels right and up. */
  final double scale;

  final double stepX;
  final double stepY;

  /** The colour that the turtle has as it starts on the piece. */
  final int startColor;

  /** The pixel at which it starts. */
  double x;

  double y;

  /**
   * If the drawing stops inside this piece, the path from here to the first line that is left out.
   */
  @Nullable List<Part> end;

  private final @Nullable PlacedPiece parent;
  private final @Nullable Part part;
  private final Mapping mapping;
  private double largestTerm;
  private @Nullable Motion exact;

  PlacedPiece(Piece whole, Mapping mapping, int startColor) {
    this.startColor = startColor;
    this.piece = whole;
    this.mapping = mapping;
    parent = null;
    part = null;
    scale = mapping.pixelsPerUnit;
    stepX = scale;
    stepY = 0;
    exact = Motion.NONE;
    placeExactly();
  }

  PlacedPiece(PlacedPiece parent, Part part) {
    this.parent = parent;
    this.part = part;
    piece = part.piece;
    mapping = parent.mapping;
    startColor = ColorMix.resolve(part.start.color(), parent.startColor);
    scale = parent.scale * part.scale;
    stepX = parent.stepX * part.stepX - parent.stepY * part.stepY;
    stepY = parent.stepY * part.stepX + parent.stepX * part.stepY;
    x = parent.xOf(part.x, part.y);
    y = parent.yOf(part.x, part.y);
    double term = Math.abs(x) + Math.abs(y);
    largestTerm = term > parent.largestTerm ? term : parent.largestTerm;
  }

  /** The pixel of a point in the piece's own coordinates. */
  double xOf(double ahead, double left) {
    return x + (stepX * ahead - stepY * left);
  }

  double yOf(double ahead, double left) {
    return y - (stepY * ahead + stepX * left);
  }

  double centerX() {
    return xOf(piece.centerX, piece.centerY);
  }

  double centerY() {
    return yOf(piece.centerX, piece.centerY);
  }

  double radius() {
    return scale * piece.radius;
  }

  /**
   * The colour of a line, or of a piece that is drawn as one mark. Such a piece takes one of its
   * colours by lot, so a patch has each in its true share, and no colour that the gram lacks.
   */
  int color() {
    long lot = Double.doubleToRawLongBits(x + Math.PI * y) * 0x9E3779B97F4A7C15L;
    return ColorMix.resolve(piece.colors.pick((lot >>> 11) * 0x1p-53), startColor);
  }

  boolean mayMeet(Area area) {
    double reach = radius() + ROUNDING * (radius() + largestTerm);
    double middleX = centerX();
    double middleY = centerY();
    return middleX + reach >= area.left()
        && middleX - reach <= area.right()
        && middleY + reach >= area.top()
        && middleY - reach <= area.bottom();
  }

  boolean needsExactPlace() {
    return largestTerm > MOST_CANCELLATION * SCREEN && largestTerm > MOST_CANCELLATION * radius();
  }

  /** Computes its position with all digits. Returns how many exact sums that took. */
  int placeExactly() {
    Deque<PlacedPiece> unknown = new ArrayDeque<>();
    PlacedPiece known = this;
    while (known.exact == null) {
      unknown.push(known);
      known = Objects.requireNonNull(known.parent);
    }
    Motion turtle = known.exact;
    for (PlacedPiece next : unknown) {
      turtle = turtle.then(Objects.requireNonNull(next.part).start, mapping.digits);
      next.exact = turtle;
    }
    x = mapping.x(turtle);
    y = mapping.y(turtle);
    largestTerm = Math.abs(x) + Math.abs(y);
    return unknown.size();
  }

  boolean isLongLine() {
    return 2 * radius() > LONGEST_LINE && piece.isLine();
  }

  /** The pixels x and y at which its first line starts, and then those at which its last ends. */
  double[] ends() {
    if (isLongLine()) {
      return endsNearTheImage();
    }
    Piece.Point a = piece.first;
    Piece.Point b = piece.last;
    return new double[] {
      xOf(a.x(), a.y()), yOf(a.x(), a.y()), xOf(b.x(), b.y()), yOf(b.x(), b.y())
    };
  }

  /**
   * Shortens a very long line to its part near the image. Seen from a twig, a trunk may be 10¹⁵
   * pixels long.
   */
  private double[] endsNearTheImage() {
    placeExactly();
    Motion start = Objects.requireNonNull(exact);
    Motion line = start.then(Motion.forward(piece.distance), mapping.digits);
    BigDecimal dx = line.x().subtract(start.x());
    BigDecimal dy = line.y().subtract(start.y());
    BigDecimal squared = dx.multiply(dx).add(dy.multiply(dy));
    if (squared.signum() == 0) {
      return new double[] {x, y, x, y};
    }
    // The share of the line at which it comes nearest to the target.
    BigDecimal nearest =
        dx.multiply(mapping.targetX.subtract(start.x()))
            .add(dy.multiply(mapping.targetY.subtract(start.y())))
            .divide(squared, mapping.digits);
    BigDecimal around = Digits.decimal(LONGEST_LINE / 10 / radius());
    double[] ends = new double[4];
    for (int at = 0; at < 4; at += 2) {
      BigDecimal share =
          nearest.add(at == 0 ? around.negate() : around).max(BigDecimal.ZERO).min(BigDecimal.ONE);
      Motion point =
          new Motion(start.x().add(share.multiply(dx)), start.y().add(share.multiply(dy)), dx, dy);
      ends[at] = mapping.x(point);
      ends[at + 1] = mapping.y(point);
    }
    return ends;
  }

  /** The path to its first line. */
  List<Part> path() {
    List<Part> path = new ArrayList<>();
    for (PlacedPiece at = this; at.parent != null; at = at.parent) {
      path.add(Objects.requireNonNull(at.part));
    }
    Collections.reverse(path);
    for (Piece first = piece; !first.isLine(); first = first.parts.get(0).piece) {
      path.add(first.parts.get(0));
    }
    return path;
  }
}
