package linework.features.cause;

import java.util.List;
import linework.base.source.Digits;
import linework.compiler.ir.Op;
import linework.drawing.color.Rgb;
import linework.drawing.scene.Vector;

/**
 * Reads off the target what a statement would need to give the first stroke that differs.
 *
 * @param index how many strokes are right
 */
record MissingStroke(ShownStrokes drawn, ShownStrokes wanted, int index) {
  /** The lists of arguments to try for an operation, as code, less any word such as a direction. */
  List<String> argumentsFor(Op op, boolean isAnimated) {
    return switch (op) {
      case SET_PEN -> List.of("false", "true");
      case CLEAR -> isAnimated ? List.of("") : List.of();
      // No grader asks how long a pause is.
      case PAUSE -> isAnimated ? List.of("40") : List.of();
      default -> index < wanted.count() ? measure(op, wanted.get(index)) : List.of();
    };
  }

  private List<String> measure(Op op, MeasuredStroke due) {
    MeasuredStroke own = index < drawn.count() ? drawn.get(index) : due;
    MeasuredStroke before = own.equals(due) && index > 0 ? wanted.get(index - 1) : own;
    int rgb = due.color();
    String levels = "%d, %d, %d".formatted(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb));
    Vector jump = due.start().minus(own.start());
    double turn = Math.toDegrees(before.turnTo(due).length());
    return switch (op) {
      case COLOR -> own.color() == rgb ? List.of() : List.of(levels);
      case SET_PEN_COLOR -> own.color() == rgb ? List.of() : List.of("(" + levels + ")");
      case ROTATE -> turn < 0.1 ? List.of() : List.of(digits(turn, false));
      case FORWARD -> List.of(digits(due.chord().length(), true));
      case MOVE_ON -> move(due.chord());
      case MOVE_OFF -> move(jump);
      default -> List.of();
    };
  }

  /** The distance of a move, and the x and y of its direction. */
  private static List<String> move(Vector way) {
    double longest = Math.max(Math.abs(way.x()), Math.abs(way.y()));
    return longest < 1e-4
        ? List.of()
        : List.of(
            "%s, %s, %s"
                .formatted(
                    digits(way.length(), false),
                    digits(way.x() / longest, false),
                    digits(way.y() / longest, false)));
  }

  private static String digits(double number, boolean withPoint) {
    return ExpressionEdits.digits(
        Digits.roundest(number, Math.max(1e-5, Math.abs(number) / 2000)), withPoint);
  }
}
