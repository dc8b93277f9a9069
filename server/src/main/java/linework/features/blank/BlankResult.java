package linework.features.blank;

import java.util.Optional;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Ending;
import linework.compiler.ir.Program;
import linework.drawing.scene.Stage;
import linework.run.Run;
import linework.run.replay.Replay;

/**
 * The question why a run shows nothing. Ask it of a drawing in which a {@link StrokeSurvey} finds
 * no ink, or of a text that is blank.
 *
 * @param picture the index of the picture that is shown
 * @param duration the milliseconds of an animation to look at
 */
public record BlankResult(Surface surface, int picture, long duration, boolean hasInput) {
  /** Nothing if a frame does show something, or the program only prints, or an error stops it. */
  public Optional<Reason> explain(Run run) {
    Witness witness = new Witness(surface, picture);
    return new Replay(run.withDuration(duration))
        .follow(witness, witness.survey)
        .flatMap(outcome -> judge(run.program(), witness, outcome));
  }

  private Optional<Reason> judge(Program program, Witness witness, Outcome outcome) {
    if (witness.survey.isInked() || outcome.ending() == Ending.FAILED) {
      return Optional.empty();
    }
    if (witness.eraser != null) {
      return Optional.of(
          new Reason(witness.eraser.span(), program.stage().says(Stage.Advice.CLEARED_UNSEEN)));
    }
    return witness
        .survey
        .whyHidden()
        .map(reason -> EmptyGram.atAction(program, reason))
        .or(() -> new MissingOutput(program, witness, outcome, hasInput).reason());
  }
}
