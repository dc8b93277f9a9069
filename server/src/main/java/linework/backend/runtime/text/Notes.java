package linework.backend.runtime.text;

import java.util.LinkedHashMap;
import java.util.Map;
import linework.backend.runtime.Context;
import linework.base.source.Phrases;
import linework.base.source.Span;

/**
 * The notes of one run. Each place in the program shows its first few, and the rest are counted.
 */
final class Notes {
  private static final int SHOWN = 3;

  private final Context context;
  private final Runnable flushOutput;
  private final Map<Long, Long> counts = new LinkedHashMap<>();

  Notes(Context context, Runnable flushOutput) {
    this.context = context;
    this.flushOutput = flushOutput;
  }

  /** Tells the user something, after the text that was written before it. */
  void add(String message, long place) {
    if (counts.merge(place, 1L, Long::sum) <= SHOWN) {
      flushOutput.run();
      context.host().note(Span.ofPlace(place), message);
    }
  }

  /**
   * Says how many were not shown. A cancelled run has no total: the debugger may take it further.
   */
  void tellCounts() {
    counts.forEach(
        (place, count) -> {
          if (count > SHOWN && !context.isCancelled()) {
            context
                .host()
                .note(
                    Span.ofPlace(place),
                    "this happened "
                        + Phrases.number(count)
                        + " times in all; only the first "
                        + SHOWN
                        + " are shown");
          }
        });
  }
}
