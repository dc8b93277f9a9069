package linework.drawing.export;

import linework.base.threads.Cancellation;

/** Hears how far an export has come, and may throw to stop the export. */
@FunctionalInterface
public interface Progress {
  Progress UNHEARD = fraction -> {};

  /** Tells no one, but stops the work of a thread that is cancelled. */
  Progress CANCELLABLE = fraction -> Cancellation.check();

  /** Called now and then, with a fraction from 0 to 1. */
  void reached(double fraction);

  /** Tells the user that the file is blank, or lacks some of the drawing. */
  default void note(String message) {}
}
