package linework.features.debug;

import java.util.List;
import java.util.function.Supplier;

/**
 * Why a program has stopped.
 *
 * @param breakpoints the ids of the breakpoints that were hit
 * @param detail a sentence for the user, or empty. It is lazy, because a search backwards passes
 *     many stops and shows only the last.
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
