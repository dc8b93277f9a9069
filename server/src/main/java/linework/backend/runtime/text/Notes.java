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
   * Says how many notes each place had. A cancelled run has no total: the debugger may take it
   * further.
   */
  void tellCounts() {
    for (Map.Entry<Long, Long> count : counts.entrySet()) {
      if (count.getValue() > SHOWN && !context.isCancelled()) {
        String total = "this happened " + Phrases.number(count.getValue()) + " times in all";
        String message = total + "; only the first " + SHOWN + " are shown";
        context.host().note(Span.ofPlace(count.getKey()), message);
      }
    }
  }
}
