package linework.features.compare.hint;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import linework.base.source.Digits;
import linework.drawing.scene.Vector;

/**
 * The change that turns the target into the drawing: mirroring, turning and scaling around a pivot,
 * in that order, and then a move.
 *
 * @param axis what it turns about: 0, 1 or 2 for x, y or z
 * @param mirrored the axis whose coordinate changes its sign, or {@link #NOT_MIRRORED}
 * @param degrees counter-clockwise, from -180 to 180
 */
public record Similarity(
    int axis, int mirrored, double degrees, double scale, Vector pivot, Vector move) {
  static final int NOT_MIRRORED = -1;
  static final int Z = 2;

  private static final List<String> AXES = List.of("x", "y", "z");

  /** Where a point of the target lies in the drawing. */
  Vector apply(Vector point) {
    return turned(flipped(point.minus(pivot)), degrees).times(scale).plus(pivot).plus(move);
  }

  public Vector undo(Vector point) {
    return flipped(turned(point.minus(move).minus(pivot).times(1 / scale), -degrees)).plus(pivot);
  }

  Similarity placed(Vector otherPivot, Vector otherMove) {
    return new Similarity(axis, mirrored, degrees, scale, otherPivot, otherMove);
  }

  Similarity turnedBy(double otherDegrees) {
    return new Similarity(axis, mirrored, otherDegrees, scale, pivot, move);
  }

  Similarity scaledBy(double otherScale) {
    return new Similarity(axis, mirrored, degrees, otherScale, pivot, move);
  }

  /** How far from its place the target's pivot would land, if it had another pivot and no move. */
  double moveNeededAround(Vector otherPivot) {
    return placed(otherPivot, Vector.ZERO).undo(apply(pivot)).minus(pivot).length();
  }

  public boolean isMirrored() {
    return mirrored != NOT_MIRRORED;
  }

  /** The angle by which it would have to turn further to take one direction to another. */
  double degreesBetween(Vector from, Vector to) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    double angle = Math.atan2(to.along(v), to.along(u)) - Math.atan2(from.along(v), from.along(u));
    return Math.IEEEremainder(Math.toDegrees(angle), 360);
  }

  /** Whether it only scales and moves. */
  boolean isUpright() {
    return mirrored == NOT_MIRRORED && degrees == 0;
  }

  /** Phrases that can follow "it is", one for each thing that it does. */
  List<String> inWords(boolean spatial) {
    List<String> words = new ArrayList<>();
    if (mirrored != NOT_MIRRORED) {
      words.add(
          "mirrored "
              + (spatial
                  ? "along the " + AXES.get(mirrored) + " axis"
                  : mirrored == 0 ? "left to right" : "top to bottom"));
    }
    if (degrees != 0) {
      String way =
          Math.abs(degrees) == 180 ? "" : degrees > 0 ? " counter-clockwise" : " clockwise";
      words.add(
          "turned "
              + plain(Math.abs(degrees))
              + "°"
              + way
              + (spatial ? " about the " + AXES.get(axis) + " axis" : ""));
    }
    if (scale != 1) {
      words.add((scale > 1 ? "larger (" : "smaller (") + plain(scale) + " times the size)");
    }
    if (move.length() > 0) {
      words.add(
          "moved by ("
              + plain(move.x())
              + ", "
              + plain(move.y())
              + (spatial ? ", " + plain(move.z()) : "")
              + ")");
    }
    return words;
  }

  private Vector flipped(Vector point) {
    return mirrored == NOT_MIRRORED ? point : point.with(mirrored, -point.along(mirrored));
  }

  private Vector turned(Vector point, double by) {
    if (by == 0) {
      return point;
    }
    double sin = Math.sin(Math.toRadians(by));
    double cos = Math.cos(Math.toRadians(by));
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    return point
        .with(u, cos * point.along(u) - sin * point.along(v))
        .with(v, sin * point.along(u) + cos * point.along(v));
  }

  private static String plain(double number) {
    BigDecimal digits = Digits.decimal(number);
    return Math.abs(digits.scale()) > 12 ? digits.toString() : digits.toPlainString();
  }
}
