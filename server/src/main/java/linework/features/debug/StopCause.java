package linework.features.debug;

import java.util.List;
import java.util.function.Supplier;

/**
 * Why a program has stopped.
 *
 * @param breakpoints the ids of those that it stopped at
 * @param detail a sentence for the user, or empty. A search passes many stops, and words only one.
 */
public record StopCause(Reason reason, List<Integer> breakpoints, Supplier<String> detail) {
  /** The kinds of cause. */
  public enum Reason {
    ENTRY,
    STEP,
    PAUSE,
    BREAKPOINT,
    DATA_BREAKPOINT,
    ERROR
  }

  static StopCause of(Reason reason) {
    return of(reason, "");
  }

  static StopCause of(Reason reason, String detail) {
    return new StopCause(reason, List.of(), () -> detail);
  }
}
