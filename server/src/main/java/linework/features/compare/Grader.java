package linework.features.compare;

import linework.drawing.scene.Stage;
import linework.run.Run;

/** The target of one {@link Case}, against which any number of runs can be graded. */
public sealed interface Grader permits DrawingGrader, TextGrader {
  /** Whether programs on this stage make the kind of thing that the target is. */
  boolean suits(Stage stage);

  /**
   * Whether the target draws or writes nothing, so that a run must do the same. That is right for
   * some cases, such as a call that only has a value, but not for a whole {@link Exercise}.
   */
  boolean isEmpty();

  /**
   * Runs a program that suits it, and is already changed for the case. An interrupt ends that with
   * a {@code CancellationException}.
   */
  Grade grade(Run run) throws ProgramFault;
}
