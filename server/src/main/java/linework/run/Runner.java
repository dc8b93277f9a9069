package linework.run;

import linework.backend.jvm.Outcome;
import linework.drawing.scene.Canvas;

/** Takes a run to its end, on the host and under the deadline that its caller chose. */
@FunctionalInterface
public interface Runner {
  Outcome run(Run run, Canvas canvas);
}
