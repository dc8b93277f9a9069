package linework.features.compare;

import java.util.function.UnaryOperator;
import linework.compiler.Analysis;
import linework.drawing.scene.Stage;
import linework.run.PreviewLimits;
import linework.run.Run;

/** A target that has been read, and against which any number of programs can be graded. */
public sealed interface Grader permits DrawingGrader, TextGrader {
  /** Whether programs on this stage make the kind of thing that the target is. */
  boolean suits(Stage stage);

  /** Runs a program that suits it. An interrupt ends that with a {@code CancellationException}. */
  Grade grade(Run run) throws ProgramFault;

  /** The same for a text that may have errors or fail, and whose run may be changed first. */
  default Grade grade(Analysis program, PreviewLimits limits, UnaryOperator<Run> change) {
    try {
      return grade(change.apply(ProgramFault.runOf(program, limits)));
    } catch (ProgramFault fault) {
      return fault.grade();
    }
  }
}
