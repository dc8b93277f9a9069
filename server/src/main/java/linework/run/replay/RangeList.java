package linework.run.replay;

import java.util.Arrays;
import java.util.List;
import linework.base.collections.LazyList;
import linework.run.replay.CodeStrokes.Range;

/** Gathers rising numbers into ranges. A fractal can have millions, so they share one array. */
final class RangeList {
  private long[] bounds = new long[16];
  private int length;

  void add(long number) {
    if (length == 0 || bounds[length - 1] != number) {
      if (length == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * length);
      }
      bounds[length] = number;
      length += 2;
    }
    bounds[length - 1] = number + 1;
  }

  List<Range> toList() {
    return new LazyList<>(length / 2, index -> new Range(bounds[2 * index], bounds[2 * index + 1]));
  }
}
