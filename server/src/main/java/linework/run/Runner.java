package linework.run;

import linework.backend.jvm.Outcome;
import linework.backend.runtime.Settings;
import linework.drawing.scene.Canvas;

/** Runs one program to its end, on the host and under the deadline that its caller chose. */
@FunctionalInterface
public interface Runner {
  Outcome run(Settings settings, Canvas canvas);
}
