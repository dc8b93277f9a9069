package linework.run.replay;

import java.util.List;
import linework.base.source.Span;

/**
 * A piece of code, and the strokes that were made while it ran.
 *
 * @param ranges in order, with gaps between them
 */
public record CodeStrokes(Span span, List<Range> ranges) {
  /** The strokes numbered from {@code start} up to, but not including, {@code end}. */
  public record Range(long start, long end) {}
}
