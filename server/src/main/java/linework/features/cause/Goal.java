package linework.features.cause;

import java.util.List;
import linework.compiler.ir.Op;

/**
 * The target of one case, for a quick look at many runs. It only rules runs out: the exercise's own
 * grader decides what matches.
 */
sealed interface Goal permits DrawingGoal, TextGoal {
  /** Measures one way in which runs differ from the target, such as where a stroke ends. */
  interface Gauge {
    /** All zeros where the run is right in that way, and empty where it cannot be measured. */
    double[] errorOf(Output output);
  }

  /** How many strokes or characters the target has. */
  int size();

  /** The values with which a run may lack a call of an operation at its first difference. */
  List<String> argumentsFor(Op op, Output output);

  /** Whether a run that has come this far has strayed, so that it can no longer match. */
  boolean isLost(Output soFar);

  /** Whether a run has strayed, and has come far enough past a difference for its gauges. */
  default boolean isMeasured(Output soFar, int difference) {
    return false;
  }

  /** Whether a run that has ended, or is out of steps, is worth grading. */
  boolean mayMatch(Output output);

  /** Whether a run matches only because small differences are allowed. */
  default boolean isRough(Output match) {
    return false;
  }

  /** How many strokes or characters a run made before it first differed. */
  int firstDifference(Output output);

  /** The gauges for a run's first difference, and last the one for how much it made. */
  List<Gauge> gauges(Output output);
}
