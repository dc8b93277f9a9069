package linework.features.compare.describe;

import java.util.List;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/** The first way in which a drawing leaves its target. Directions have a length of 1. */
sealed interface Mismatch {
  /** The drawing's figure that it is about. */
  Figure drawn();

  /**
   * A line leaves the end of the one before in the wrong direction.
   *
   * @param wanted each turn that the target makes there, to a line that is not drawn yet
   */
  record WrongTurn(Figure drawn, Turn made, List<Turn> wanted) implements Mismatch {}

  /** A line that follows on no other has the right start and length. */
  record WrongDirection(Figure drawn, Turn fromWanted) implements Mismatch {}

  /** A line has the right start and direction. */
  record WrongLength(Figure drawn, double length, double wanted) implements Mismatch {}

  /**
   * A figure is not in the target.
   *
   * @param wanted a missing figure of its kind, if there is one
   * @param isCounterpart whether the drawn figure stands for the wanted one, which otherwise is
   *     merely the nearest
   */
  record Misplaced(Figure drawn, @Nullable Figure wanted, boolean isCounterpart)
      implements Mismatch {}

  /**
   * Nothing is missing, and a figure is one too many.
   *
   * @param goesOn whether the drawing ends with such figures
   */
  record Surplus(Figure drawn, boolean goesOn) implements Mismatch {}

  /**
   * Nothing is extra, and whole figures are missing.
   *
   * @param drawn the drawing's last figure
   * @param stopsEarly whether those that are missing are the target's last
   */
  record Lacking(Figure drawn, List<Figure> missing, List<Figure> wanted, boolean stopsEarly)
      implements Mismatch {}

  /** A change from one direction to another. */
  record Turn(Vector from, Vector to) {
    /** From 0 to 180. */
    double degrees() {
      return Math.toDegrees(2 * Math.atan2(to.minus(from).length(), to.plus(from).length()));
    }

    /** In the plane. */
    boolean isLeft() {
      return from.x() * to.y() > from.y() * to.x();
    }
  }
}
