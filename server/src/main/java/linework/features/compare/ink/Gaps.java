package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The stretches of one segment that nothing covers yet, as shares of its length. */
final class Gaps {
  /** The start and the end of each gap, in order. */
  private double[] ends = {0, 1, 0, 0};

  private int size = 2;

  boolean isEmpty() {
    return size == 0;
  }

  /** Whether a stretch takes more than a sliver from a gap. */
  boolean wouldNarrow(Interval stretch, double sliver) {
    for (int at = firstEndingAfter(stretch.from()); at < size && ends[at] < stretch.to(); at += 2) {
      double length = ends[at + 1] - ends[at];
      double overlap = Math.min(ends[at + 1], stretch.to()) - Math.max(ends[at], stretch.from());
      // A very short gap may be no longer than a sliver, so a quarter of it is enough.
      if (overlap > Math.min(sliver, length / 4)) {
        return true;
      }
    }
    return false;
  }

  /** Takes a stretch out of the gaps. False if it met none. */
  boolean cover(Interval stretch) {
    int first = firstEndingAfter(stretch.from());
    int after = first;
    while (after < size && ends[after] < stretch.to()) {
      after += 2;
    }
    if (after == first) {
      return false;
    }
    // Of the gaps that it meets, only the start of the first and the end of the last may stay.
    double end = ends[after - 1];
    int tail = ends[first] < stretch.from() ? first + 2 : first;
    int rest = end > stretch.to() ? tail + 2 : tail;
    if (size + rest - after > ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
    }
    System.arraycopy(ends, after, ends, rest, size - after);
    size += rest - after;
    if (tail > first) {
      ends[first + 1] = stretch.from();
    }
    if (rest > tail) {
      ends[tail] = stretch.to();
      ends[tail + 1] = end;
    }
    return true;
  }

  List<Segment> partsOf(Segment segment) {
    List<Segment> parts = new ArrayList<>(size / 2);
    for (int at = 0; at < size; at += 2) {
      parts.add(segment.part(ends[at], ends[at + 1]));
    }
    return parts;
  }

  /** The index of the start of the first gap that ends after a share. */
  private int firstEndingAfter(double share) {
    int found = Arrays.binarySearch(ends, 0, size, share + 0.0);
    int above = found < 0 ? -found - 1 : found + 1;
    return above - above % 2;
  }
}
