package linework.features.blank;

import java.util.Optional;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Ending;
import linework.base.source.Note;
import linework.compiler.ir.Program;
import linework.drawing.scene.Stage;
import linework.run.Run;
import linework.run.replay.Replay;
import org.jspecify.annotations.Nullable;

/**
 * The question why a run shows nothing. Ask it of a drawing in which a {@link StrokeSurvey} finds
 * no ink, or of a text that is blank.
 *
 * @param edges those of the canvas, or null where the view follows the drawing
 * @param picture the index of the picture that is shown
 */
public record BlankResult(Stage.@Nullable Box edges, int picture) {
  /** Nothing if a frame does show something, or the program only prints, or an error stops it. */
  public Optional<Note> explain(Run run) {
    Witness witness = new Witness(edges, picture);
    Outcome outcome = new Replay(run).follow(witness, witness.survey).orElse(null);
    if (outcome == null || outcome.ending() == Ending.FAILED || witness.survey.isInked()) {
      return Optional.empty();
    }
    Program program = run.program();
    if (witness.eraser != null) {
      return Optional.of(
          new Note(witness.eraser.span(), program.stage().says(Stage.Advice.CLEARED_UNSEEN)));
    }
    return witness
        .survey
        .whyHidden()
        .map(reason -> EmptyGram.atAction(program, reason))
        .or(() -> new MissingOutput(program, witness, outcome, !run.input().isEmpty()).reason());
  }
}
