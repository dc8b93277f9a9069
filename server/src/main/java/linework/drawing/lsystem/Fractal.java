package linework.drawing.lsystem;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import linework.drawing.color.Rgb;
import linework.drawing.lsystem.Piece.Part;
import org.jspecify.annotations.Nullable;

/**
 * The picture of an L-system at one depth, kept as {@link Piece}s and not as lines. A line is known
 * by its path: the part that leads to it in each rule, from the start down.
 *
 * @param digits the precision of its motions
 */
public record Fractal(LSystem system, int depth, Piece whole, MathContext digits) {
  public BigInteger lines() {
    return whole.lines;
  }

  /** The colours of its lines. The turtle starts in black. */
  public IntStream colors() {
    return whole.colors.all().map(color -> ColorMix.resolve(color, Rgb.BLACK));
  }

  /** The least x and y of its lines, and then the greatest. */
  public double[] box() {
    return whole.hull.box();
  }

  /** The height of the closest view worth having: that of its shortest line, or far closer. */
  public double closestView() {
    double size = whole.radius > 0 ? whole.radius : 1;
    return Math.max(Math.min(whole.shortest, size * 1e-14), Math.max(size * 1e-280, 1e-290));
  }

  /** The path to the line with this index, which must be below {@link #lines}. */
  public List<Part> pathTo(BigInteger index) {
    List<Part> path = new ArrayList<>();
    BigInteger left = index;
    for (Piece piece = whole; !piece.isLine(); piece = path.get(path.size() - 1).piece) {
      int next = 0;
      while (left.compareTo(piece.parts.get(next).piece.lines) >= 0) {
        left = left.subtract(piece.parts.get(next++).piece.lines);
      }
      path.add(piece.parts.get(next));
    }
    return path;
  }

  /**
   * How many of its lines come before the end of a path. The path may be of another fractal with
   * the same rules, of whose lines this one draws only some.
   */
  public BigInteger linesBefore(List<Part> path) {
    BigInteger before = BigInteger.ZERO;
    List<Part> parts = whole.parts;
    for (Part step : path) {
      for (Part part : parts) {
        before = part.position < step.position ? before.add(part.piece.lines) : before;
      }
      Part same = partAt(parts, step.position);
      parts = same == null ? List.of() : same.piece.parts;
    }
    return before;
  }

  /**
   * Whether it draws the line at the end of a path, which may be of another fractal with the same
   * rules.
   */
  public boolean draws(List<Part> path) {
    List<Part> parts = whole.parts;
    for (Part step : path) {
      Part same = partAt(parts, step.position);
      if (same == null) {
        return false;
      }
      parts = same.piece.parts;
    }
    return true;
  }

  /** The turtle as it starts on the piece at the end of a path. */
  public Motion startOf(List<Part> path) {
    Motion turtle = Motion.recolor(Rgb.BLACK);
    for (Part part : path) {
      turtle = turtle.then(part.start, digits);
    }
    return turtle;
  }

  private static @Nullable Part partAt(List<Part> parts, int position) {
    for (Part part : parts) {
      if (part.position == position) {
        return part;
      }
    }
    return null;
  }
}
