package linework.run;

import linework.engine.Outcome;
import linework.runtime.Settings;
import linework.scene.Canvas;

/** Runs one program to its end, on the host and under the deadline that its caller chose. */
@FunctionalInterface
public interface Runner {
  Outcome run(Settings settings, Canvas canvas);
}
