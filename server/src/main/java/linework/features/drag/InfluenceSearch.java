package linework.features.drag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/** Finds the numbers that move each point of a stroke, by changing each number a little. */
final class InfluenceSearch {
  /**
   * How many numbers are tried, nearest first. More are tried only while a point has fewer than
   * two.
   */
  private static final int USUALLY_TRIED = 40;

  private static final int MOST_TRIED = 200;

  /** An int jumps if a step of 1 takes the point further than this share of the picture's size. */
  private static final double LONGEST_STEP = 0.15;

  /**
   * An int is coarse if a step of 1 is above this share of the picture's size, as in {@code
   * move(10)}.
   */
  private static final double FINE_STEP = 0.02;

  /** A number is smooth if a double step moves the point twice as far, to within this share. */
  private static final double MOST_BEND = 0.2;

  /** Moving another point of the stroke, and a step from the drawing code, each cost this much. */
  private static final double OWN_POINT_COST = 0.25;

  private static final double DISTANCE_COST = 0.5;

  /**
   * A number may fairly change as much as would, by itself, move the point this many times as far.
   */
  private static final double MOST_DETOUR = 5;

  /** Across the whole picture, a number may fairly change by this many times its own size. */
  private static final double MOST_GROWTH = 30;

  /** A smaller number, such as an angle of 0, counts as this large. */
  private static final double SMALL_NUMBER = 100;

  private final Trials trials;
  private final List<Vector> points;
  private final List<List<Influence>> found = new ArrayList<>();

  /** For each point, whether a number moved it, but only with an error or other strokes. */
  private final boolean[] blocked;

  private boolean triedAll = true;

  /** Searches for about {@code seconds} at most. */
  InfluenceSearch(Trials trials, double seconds) {
    this.trials = trials;
    this.points = trials.original.points;
    this.blocked = new boolean[points.size()];
    points.forEach(point -> found.add(new ArrayList<>()));

    Nearness nearness = new Nearness(trials.literals.program(), trials.drawingCode());
    List<Literal> nearestFirst = new ArrayList<>(trials.literals.movers());
    nearestFirst.sort(Comparator.comparingDouble(each -> nearness.distanceOf(each.span())));
    long started = System.nanoTime();
    for (int tried = 0; tried < nearestFirst.size() && triedAll; tried++) {
      boolean enough = found.stream().allMatch(influences -> influences.size() >= 2);
      triedAll =
          tried < (enough ? USUALLY_TRIED : MOST_TRIED)
              && System.nanoTime() - started < seconds * 1e9;
      if (triedAll) {
        Literal literal = nearestFirst.get(tried);
        measure(literal, nearness.distanceOf(literal.span()))
            .forEach((point, influence) -> found.get(point).add(influence));
      }
    }
    found.forEach(influences -> influences.sort(Comparator.comparingDouble(Influence::cost)));
  }

  /** The numbers that move a point, the cheapest first. */
  List<Influence> on(int point) {
    return found.get(point);
  }

  /** Says why no number moves a point. */
  String whyFixed(int point) {
    if (blocked[point]) {
      return "The numbers that move this point would also change how many strokes there are, or cause an error.";
    }
    return triedAll
        ? "No number in the program moves this point."
        : "None of the numbers nearest to its code moves this point.";
  }

  /**
   * A number's influence on each point that it moves. The first step is large, to get past the
   * rounding in {@code x / 10}, and smaller ones follow while the effect is not in proportion.
   */
  private Map<Integer, Influence> measure(Literal literal, double distance) {
    double magnitude = Math.abs(literal.value());
    double large =
        literal.whole() ? Math.max(10, Math.rint(magnitude / 16)) : Math.max(5, magnitude) / 100;
    double[] sizes =
        literal.whole() ? new double[] {large, 1} : new double[] {large, large / 50, large / 2500};
    Map<Integer, Influence> influences = new HashMap<>();
    for (double size : sizes) {
      double step = size;
      Sample once = soundSample(literal, step);
      if (once == null) {
        step = -size;
        once = soundSample(literal, step);
      }
      if (once != null) {
        influences = influences(literal, step, once, distance);
        if (influences.values().stream().allMatch(Influence::smooth)) {
          break;
        }
      }
    }
    return influences;
  }

  private Map<Integer, Influence> influences(
      Literal literal, double step, Sample once, double distance) {
    int[] moved = IntStream.range(0, points.size()).filter(point -> moves(once, point)).toArray();
    Map<Integer, Influence> influences = new HashMap<>();
    if (moved.length == 0) {
      return influences;
    }
    Sample twice = soundSample(literal, 2 * step);
    for (int point : moved) {
      Vector shift = shift(once, point);
      Vector slope = shift.times(1 / step);
      double bend = twice == null ? 0 : shift(twice, point).minus(shift.times(2)).length();
      double leastStep = literal.whole() ? slope.length() / trials.size : 0;
      boolean smooth =
          bend <= 2 * (MOST_BEND * shift.length() + trials.grid) && leastStep <= LONGEST_STEP;
      double others =
          once.othersMoved(trials.original, shift.length(), trials.noise)
              + OWN_POINT_COST * (moved.length - 1);
      // By the logarithm, since 1 stroke or 2 matters, and 1,000 or 1,001 does not.
      double cost = 2 * Math.log1p(others) + DISTANCE_COST * distance;
      influences.put(
          point,
          new Influence(
              literal, slope, smooth, leastStep > FINE_STEP, cost, fairRate(literal, slope)));
    }
    return influences;
  }

  private double fairRate(Literal literal, Vector slope) {
    double magnitude = Math.max(Math.abs(literal.value()), SMALL_NUMBER);
    return Math.min(MOST_DETOUR / slope.length(), MOST_GROWTH * magnitude / trials.size);
  }

  private @Nullable Sample soundSample(Literal literal, double step) {
    Trials.Result result = trials.with(Map.of(literal, literal.value() + step)).orElse(null);
    if (result == null || result.sound()) {
      return result == null ? null : result.sample();
    }
    for (int point = 0; point < result.sample().points.size(); point++) {
      blocked[point] |= moves(result.sample(), point);
    }
    return null;
  }

  private boolean moves(Sample sample, int point) {
    return shift(sample, point).length() > trials.noise;
  }

  private Vector shift(Sample sample, int point) {
    return sample.points.get(point).minus(points.get(point));
  }
}
