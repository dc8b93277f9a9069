package linework.features.compare;

import linework.compiler.Analysis;
import linework.drawing.scene.Stage;
import linework.run.PreviewLimits;

/** A target that has been read, and against which any number of programs can be graded. */
public sealed interface Grader permits DrawingGrader, TextGrader {
  /** Whether programs on this stage make the kind of thing that the target is. */
  boolean suits(Stage stage);

  /** Runs a program that suits it. An interrupt ends that with a {@code CancellationException}. */
  Grade grade(Analysis program, PreviewLimits limits);
}
