package linework.features.notes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import linework.backend.runtime.Ending;
import linework.base.source.Note;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.drawing.scene.Stage;
import linework.run.replay.values.Series;

/** A pen that is lifted part of the way through a drawing, and never comes down again. */
final class LiftedPen implements Question {
  /** Fewer moves may only take the firefly home. */
  private static final int MANY_MOVES = 3;

  @Override
  public Stream<Note> ask(Evidence evidence) {
    Ending ending = evidence.run().coverage().ending();
    List<Expr.Primitive> settings = evidence.operations(Op.SET_PEN).toList();
    long lastLowered =
        settings.stream()
            .map(evidence::timesOf)
            .filter(down -> !down.isAlways(false))
            .mapToLong(Series::lastTime)
            .max()
            .orElse(0);
    return settings.stream()
        .filter(lift -> ending == Ending.FINISHED || ending == Ending.CUT)
        .filter(lift -> evidence.timesOf(lift).firstTime() > lastLowered)
        .min(Comparator.comparingLong(lift -> evidence.timesOf(lift).firstTime()))
        .filter(lift -> hidesDrawing(evidence.timesOf(lift).firstTime(), evidence))
        .map(
            lift ->
                new Note(
                    lift.span(),
                    "the pen is lifted here and never comes down again, so the later moves draw nothing; "
                        + evidence.program().stage().says(Stage.Advice.HOW_TO_LOWER_PEN)))
        .stream();
  }

  /**
   * Whether many moves come after the pen is lifted, or code that had drawn runs again. If no move
   * came before, the picture is blank, and has a reason of its own.
   */
  private static boolean hidesDrawing(long lifted, Evidence evidence) {
    List<Series> moves = evidence.operations(Op.FORWARD).map(evidence::timesOf).toList();
    List<Series> earlier = moves.stream().filter(move -> move.firstTime() < lifted).toList();
    long later =
        moves.stream().filter(move -> move.firstTime() > lifted).mapToLong(Series::count).sum();
    return !earlier.isEmpty()
        && (later >= MANY_MOVES || earlier.stream().anyMatch(move -> move.lastTime() > lifted));
  }
}
