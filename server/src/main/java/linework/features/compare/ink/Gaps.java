package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.List;
import linework.base.collections.Sorted;

/** The stretches of one segment that nothing covers yet, in order. */
final class Gaps {
  private final List<Interval> open = new ArrayList<>(List.of(new Interval(0, 1)));

  boolean isEmpty() {
    return open.isEmpty();
  }

  /** Whether a stretch takes more than a sliver from a gap that is no longer than the limit. */
  boolean wouldNarrow(Interval stretch, double sliver, double limit) {
    for (int at = firstEndingAfter(stretch.from());
        at < open.size() && open.get(at).from() < stretch.to();
        at++) {
      Interval gap = open.get(at);
      double length = gap.to() - gap.from();
      double overlap = Math.min(gap.to(), stretch.to()) - Math.max(gap.from(), stretch.from());
      // A very short gap may be no longer than a sliver, so a quarter of it is enough.
      if (length <= limit && overlap > Math.min(sliver, length / 4)) {
        return true;
      }
    }
    return false;
  }

  private boolean meets(Interval stretch) {
    int first = firstEndingAfter(stretch.from());
    return first < open.size() && open.get(first).from() < stretch.to();
  }

  /** Takes a stretch out of the gaps. False if it met none. */
  boolean cover(Interval stretch) {
    if (!meets(stretch)) {
      return false;
    }
    int at = firstEndingAfter(stretch.from());
    while (at < open.size() && open.get(at).from() < stretch.to()) {
      Interval gap = open.remove(at);
      if (gap.from() < stretch.from()) {
        open.add(at++, new Interval(gap.from(), stretch.from()));
      }
      if (gap.to() > stretch.to()) {
        open.add(at++, new Interval(stretch.to(), gap.to()));
      }
    }
    return true;
  }

  List<Segment> partsOf(Segment segment) {
    List<Segment> parts = new ArrayList<>(open.size());
    for (Interval gap : open) {
      boolean whole = gap.from() == 0 && gap.to() == 1;
      parts.add(whole ? segment : segment.between(segment.at(gap.from()), segment.at(gap.to())));
    }
    return parts;
  }

  private int firstEndingAfter(double share) {
    return Sorted.firstWhere(open, gap -> gap.to() > share);
  }
}
