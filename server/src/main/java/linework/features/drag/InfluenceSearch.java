package linework.features.drag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import linework.drawing.scene.Vector;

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

  /**
   * The numbers that have had an unsound trial. If a later trial of such a number leaves the
   * program's pace, only luck could make it sound, and its stroke would be another one.
   */
  private final Set<Literal> upsetting = new HashSet<>();

  private boolean triedAll = true;
  private final boolean ranOutOfTime;

  /** A number to try, with its {@linkplain Nearness#distanceOf distance} from the drawing code. */
  private record Candidate(Literal literal, double distance) {}

  InfluenceSearch(Trials trials) {
    this.trials = trials;
    this.points = trials.original.points;
    this.blocked = new boolean[points.size()];
    points.forEach(point -> found.add(new ArrayList<>()));

    Nearness nearness = new Nearness(trials.literals.program(), trials.drawingCode);
    List<Candidate> nearestFirst =
        trials.literals.all().stream()
            .map(literal -> new Candidate(literal, nearness.distanceOf(literal.span())))
            .sorted(Comparator.comparingDouble(Candidate::distance))
            .toList();
    int tried = 0;
    for (Candidate next : nearestFirst) {
      boolean enough = found.stream().allMatch(influences -> influences.size() >= 2);
      if (tried == MOST_TRIED || (enough && tried >= USUALLY_TRIED) || trials.isOutOfTime()) {
        triedAll = false;
        break;
      }
      // A weight chooses another drawing, and moves nothing in this one.
      if (!trials.literals.isWeight(next.literal)) {
        tried++;
        measure(next).forEach((point, influence) -> found.get(point).add(influence));
      }
    }
    this.ranOutOfTime = trials.isOutOfTime();
    found.forEach(influences -> influences.sort(Comparator.comparingDouble(Influence::cost)));
  }

  /** The numbers that move a point, the cheapest first. */
  List<Influence> on(int point) {
    return found.get(point);
  }

  /** Says why no number moves a point. */
  String whyFixed(int point) {
    if (ranOutOfTime) {
      return trials.whyGivenUp();
    }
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
  private Map<Integer, Influence> measure(Candidate candidate) {
    Literal literal = candidate.literal;
    double magnitude = Math.abs(literal.value());
    double large =
        literal.whole() ? Math.max(10, Math.rint(magnitude / 16)) : Math.max(5, magnitude) / 100;
    double[] sizes =
        literal.whole() ? new double[] {large, 1} : new double[] {large, large / 50, large / 2500};
    Map<Integer, Influence> influences = new HashMap<>();
    for (double size : sizes) {
      for (double step : new double[] {size, -size}) {
        // Most numbers leave the stroke alone, and their trials need go no further than that.
        Trials.Result once = trial(literal, step, drawn -> movedIn(drawn).length == 0).orElse(null);
        if (once == null || once.sample().points.isEmpty()) {
          continue;
        }
        int[] moved = movedIn(once.sample().points);
        if (moved.length == 0) {
          return Map.of();
        }
        if (once.sound()) {
          influences = influences(candidate, step, once.sample());
          break;
        }
        Arrays.stream(moved).forEach(point -> blocked[point] = true);
        upsetting.add(literal);
      }
      if (!influences.isEmpty() && influences.values().stream().allMatch(Influence::smooth)) {
        break;
      }
    }
    return influences;
  }

  private Map<Integer, Influence> influences(Candidate candidate, double step, Sample once) {
    Literal literal = candidate.literal;
    int[] moved = movedIn(once.points);
    // Only the stroke of a double step matters, so its trial stops there.
    List<Vector> twice =
        trial(literal, 2 * step, drawn -> true).map(it -> it.sample().points).orElse(List.of());
    Map<Integer, Influence> influences = new HashMap<>();
    for (int point : moved) {
      Vector shift = shift(once.points, point);
      Vector slope = shift.times(1 / step);
      boolean bends = !twice.isEmpty() && bends(once.points, twice, point);
      double leastStep = literal.whole() ? slope.length() / trials.size : 0;
      boolean smooth = !bends && leastStep <= LONGEST_STEP;
      double others =
          once.othersMoved(trials.original, shift.length(), trials.noise)
              + OWN_POINT_COST * (moved.length - 1);
      // By the logarithm, since 1 stroke or 2 matters, and 1,000 or 1,001 does not.
      double cost = 2 * Math.log1p(others) + DISTANCE_COST * candidate.distance;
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

  private Optional<Trials.Result> trial(
      Literal literal, double step, Predicate<List<Vector>> isEnough) {
    return trials.with(
        Map.of(literal, literal.value() + step), upsetting.contains(literal), isEnough);
  }

  /** Whether a double step fails to take a point twice as far as a single step does. */
  private boolean bends(List<Vector> once, List<Vector> twice, int point) {
    Vector shift = shift(once, point);
    double bend = shift(twice, point).minus(shift.times(2)).length();
    return bend > 2 * (MOST_BEND * shift.length() + trials.grid);
  }

  /** The points that lie elsewhere in a trial's stroke than in the program's own. */
  private int[] movedIn(List<Vector> drawn) {
    return IntStream.range(0, drawn.size())
        .filter(point -> !(shift(drawn, point).length() <= trials.noise))
        .toArray();
  }

  private Vector shift(List<Vector> drawn, int point) {
    return drawn.get(point).minus(points.get(point));
  }
}
