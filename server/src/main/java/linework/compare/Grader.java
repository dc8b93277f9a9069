package linework.compare;

import linework.lang.Analysis;
import linework.run.PreviewLimits;
import linework.scene.Stage;

/** A target that has been read, and against which any number of programs can be graded. */
public sealed interface Grader permits DrawingGrader, TextGrader {
  /** Whether programs on this stage make the kind of thing that the target is. */
  boolean suits(Stage stage);

  /** Runs a program that suits it. An interrupt ends that with a {@code CancellationException}. */
  Grade grade(Analysis program, PreviewLimits limits);
}
