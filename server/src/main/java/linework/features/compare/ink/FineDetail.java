package linework.features.compare.ink;

import java.util.ArrayList;
import java.util.List;
import linework.base.threads.Cancellation;
import linework.drawing.scene.Vector;

/**
 * Finds ink that lies within the tolerance of another drawing, and yet has no counterpart there.
 *
 * <p>From a point of the ink, go to the nearest point of the other drawing, and from there to the
 * nearest point of the ink. Where one line merely lies beside the other, as a polygon does beside
 * its circle, that round trip comes back. From the gap between two dashes, a bump of a Koch curve
 * or a spare line of a hatching it does not: the nearest ink is the counterpart of other ink. Ends,
 * corners and crossings have a few such unpaired points too, so they count only where they are
 * frequent along the ink.
 */
final class FineDetail {
  private static final int SAMPLES_IN_A_TOLERANCE = 8;

  /** Where there is more ink than this many samples need, they stand further apart. */
  private static final int MOST_SAMPLES = 50_000;

  /**
   * Samples also stand further apart where they would take more steps than these, as among many
   * long lines.
   */
  private static final long MOST_STEPS = 6_000_000;

  private static final int STEPS_FOR_A_SEGMENT = 10;

  /**
   * The first samples also pay for the ink's groups, so their cost is spread over this many more.
   */
  private static final int SAMPLES_IN_ADVANCE = 2_000;

  /** Unpaired samples are counted among this many in a row, and this many of them are harmless. */
  private static final int WINDOW = 256;

  private static final int HARMLESS = 20;

  /**
   * A line that lies beside its counterpart meets it badly at every corner, so its samples excuse
   * some.
   */
  private static final double EXCUSED_BY_A_DISPLACED_SAMPLE = 0.4;

  /** Steps of the golden ratio keep the samples from falling in time with a pattern. */
  private static final double JITTER = 0.618033988749895;

  /** The stretch of a segment that one point stands for, and what it adds to its window's count. */
  private record Sample(Segment segment, double from, double to, double weight) {}

  /** Slides along the samples, and finds the unpaired ones wherever it holds too many. */
  private static final class Window {
    private final List<Sample> samples = new ArrayList<>();
    private final List<Segment> found = new ArrayList<>();
    private double count;
    private int reported;

    void add(Sample next) {
      samples.add(next);
      int first = samples.size() - WINDOW;
      count += next.weight - (first > 0 ? samples.get(first - 1).weight : 0);
      if (count > HARMLESS) {
        for (Sample sample : samples.subList(Math.max(reported, first), samples.size())) {
          if (sample.weight > 0) {
            found.add(sample.segment.part(sample.from, sample.to));
          }
        }
        reported = samples.size();
      }
    }
  }

  private final SegmentTree own;
  private final SegmentTree other;
  private final NearestSearch inOwn;
  private final NearestSearch inOther;
  private final InkTolerance tolerance;

  /** An offset up to this distance counts as no offset. */
  private final double exact;

  /** The ink from the first segment that may be off by more than rounding. */
  private final List<Segment> doubtful;

  FineDetail(SegmentTree own, SegmentTree other, InkTolerance tolerance) {
    this.own = own;
    this.other = other;
    this.inOwn = own.nearestSearch();
    this.inOther = other.nearestSearch();
    this.tolerance = tolerance;
    this.exact = tolerance.rounding() / 4;
    List<Segment> all = own.ink().segments();
    this.doubtful =
        tolerance.countsDetail() ? other.withTolerance(tolerance.rounding()).dropCovered(all) : all;
  }

  SegmentTree own() {
    return own;
  }

  SegmentTree other() {
    return other;
  }

  /**
   * Whether the first tree's ink is off the other's by rounding at most, or detail does not count.
   */
  boolean isRounded() {
    return doubtful.isEmpty() || !tolerance.countsDetail();
  }

  /** Whether any of the first tree's ink lies beyond the tolerance. It stops at the first. */
  boolean strays() {
    return !other.dropCovered(doubtful).isEmpty();
  }

  /** Whether a point of the first tree's ink has no counterpart. */
  boolean isUnpaired(Vector point, int color) {
    return weightOf(point, color) > 0;
  }

  /**
   * Whether all of the first tree's ink has its counterpart. It stops at the first that has none.
   */
  boolean isPaired() {
    return find(1).isEmpty();
  }

  /** The unpaired parts of the first tree's ink, in the order of drawing. */
  List<Segment> unpaired() {
    return find(Integer.MAX_VALUE);
  }

  private List<Segment> find(int enough) {
    if (isRounded()) {
      return List.of();
    }
    Segment box = other.ink().diagonal();
    List<Segment> near =
        own.ink().segments().stream()
            .filter(segment -> segment.mayBeNear(box, tolerance.distance()))
            .toList();
    double least = tolerance.distance() / SAMPLES_IN_A_TOLERANCE;
    double whole = near.stream().mapToDouble(segment -> lengthOf(segment, least)).sum();
    double finest = Math.max(least, whole / MOST_SAMPLES);
    double allowed = MOST_STEPS + (double) STEPS_FOR_A_SEGMENT * near.size();
    long budgetBefore = own.budget().left();
    Window window = new Window();
    // Positions along the ink are counted in samples.
    double start = 0;
    for (Segment segment : near) {
      Cancellation.check();
      double spent = (double) (budgetBefore - own.budget().left());
      double cost = spent / (window.samples.size() + SAMPLES_IN_ADVANCE);
      double length = lengthOf(segment, least) / Math.max(finest, whole / allowed * cost);
      for (int i = window.samples.size(); i + i * JITTER % 1 < start + length; i++) {
        double share = (i + i * JITTER % 1 - start) / length;
        window.add(
            new Sample(
                segment,
                Math.max(0, (i - start) / length),
                Math.min(1, (i + 1 - start) / length),
                weightOf(segment.at(share), segment.color())));
      }
      if (window.found.size() >= enough) {
        break;
      }
      start += length;
    }
    return window.found;
  }

  private static double lengthOf(Segment segment, double ofADot) {
    return segment.length() > 0 ? segment.length() : ofADot;
  }

  /** 1 for a point that is unpaired, and less than 0 for one that lies beside its counterpart. */
  private double weightOf(Vector point, int color) {
    Vector there = inOther.find(point, color, tolerance.distance(), exact);
    double offset = there == null ? 0 : there.minus(point).length();
    if (there == null || offset <= exact) {
      return 0;
    }
    // The point itself is the way back, unless other ink is nearer.
    Vector back = inOwn.find(there, color, offset, 0);
    return back != null && back.minus(point).length() > Math.max(tolerance.rounding(), offset / 2)
        ? 1
        : -EXCUSED_BY_A_DISPLACED_SAMPLE;
  }
}
