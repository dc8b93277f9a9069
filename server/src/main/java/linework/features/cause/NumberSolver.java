package linework.features.cause;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import linework.base.source.Digits;
import linework.features.compare.ink.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Finds the number for a {@link Hole} by the secant method: two runs show how the number moves a
 * {@link Goal.Gauge}, and the next run takes the number that would bring the gauge's error to zero.
 * Every run is a trial, so it may match.
 */
final class NumberSolver {
  private static final int MOST_ROUNDS = 7;

  /** The first nudge, as a share of the number. It is large, to get past whole-number division. */
  private static final double NUDGE = 0.25;

  /** A number that could remove no more than this share of an error is not its cause. */
  private static final double LEAST_GAIN = 0.4;

  /** A guess is rounded by up to this share of the way to it, since people write round numbers. */
  private static final double ROUNDING = 0.01;

  /** A guess that moves the number by less than this share of it is not worth a trial. */
  private static final double LEAST_MOVE = 1e-6;

  private final Hole hole;
  private final TrialRunner trials;
  private final List<Goal.Gauge> gauges;
  private final Map<Double, Optional<Output>> runs = new HashMap<>();
  private @Nullable Change found;

  /** Whether {@link #found} matches exactly. After a rough match, the solver goes on. */
  private boolean isSolved;

  /** A number, and a gauge's error with it. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and never changed.
  private record Reading(double number, double[] error) {}

  /** {@code gauges} measure the first difference of the program as it is written. */
  NumberSolver(Hole hole, TrialRunner trials, List<Goal.Gauge> gauges) {
    this.hole = hole;
    this.trials = trials;
    this.gauges = gauges;
    runs.put(hole.start(), Optional.of(trials.original));
  }

  Optional<Change> solve() {
    double start = hole.start();
    double size = start == 0 ? 1 : Math.abs(start) * NUDGE;
    double round = Digits.roundest(size, size / 3);
    double nudge = isWhole(start) ? Math.max(1, Math.rint(round)) : round;
    for (Goal.Gauge gauge : gauges) {
      Reading first = read(gauge, start);
      if (first == null || dot(first.error, first.error) < 1e-18) {
        continue;
      }
      Reading second = read(gauge, start + nudge);
      // A count moves in steps, so it may take a nudge the other way.
      if (second == null || (first.error.length == 1 && second.error[0] == first.error[0])) {
        second = read(gauge, start - nudge);
      }
      if (second != null) {
        converge(gauge, first, second);
      }
    }
    return Optional.ofNullable(found);
  }

  private void converge(Goal.Gauge gauge, Reading first, Reading second) {
    Reading best = size(second) < size(first) ? second : first;
    Reading other = size(second) < size(first) ? first : second;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double guess = guess(best, other);
      boolean moves = Math.abs(guess - best.number) > LEAST_MOVE * Math.abs(best.number);
      Reading next = Double.isFinite(guess) && moves ? read(gauge, guess) : null;
      if (next == null) {
        return;
      }
      boolean overshot = dot(next.error, best.error) < 0;
      if (size(next) < size(best) || (size(next) == size(best) && !overshot)) {
        // While the answer lies between two readings, both are kept.
        other = !overshot && dot(next.error, other.error) < 0 ? other : best;
        best = next;
      } else if (overshot) {
        other = next;
      } else {
        return;
      }
    }
  }

  /** Where the line through two readings comes nearest to no error. NaN if that is not near. */
  private double guess(Reading best, Reading other) {
    double[] change = new double[best.error.length];
    Arrays.setAll(change, i -> other.error[i] - best.error[i]);
    double share = -dot(best.error, change) / dot(change, change);
    double step = share * (other.number - best.number);
    if (!(share * share * dot(change, change) > LEAST_GAIN * size(best))
        || !Double.isFinite(step)) {
      return Double.NaN;
    }
    double exact = best.number + step;
    // After a long way to a small number, that number must not be rounded away.
    double slack = Math.min(Math.abs(step), Math.max(5 * Math.abs(exact), Math.abs(step) / 100));
    double guess = Digits.roundest(exact, ROUNDING * slack);
    double whole = Math.rint(guess);
    boolean triedWhole = runs.containsKey(whole) || Math.abs(whole) < 2;
    return (hole.fractions() && (triedWhole || !isWhole(hole.start()))) ? guess : whole;
  }

  private @Nullable Reading read(Goal.Gauge gauge, double number) {
    return run(number)
        .filter(output -> !isSolved)
        .map(gauge::errorOf)
        .filter(error -> error.length > 0 && Double.isFinite(dot(error, error)))
        .map(error -> new Reading(number, error))
        .orElse(null);
  }

  private Optional<Output> run(double number) {
    if (!isSolved && !runs.containsKey(number)) {
      Optional<TrialRunner.Trial> trial = hole.filled().apply(number).flatMap(trials::runToMeasure);
      runs.put(number, trial.map(TrialRunner.Trial::output));
      if (trial.isPresent() && keepIfMatch(trial.get())) {
        tryRounder(number, trial.get().output());
      }
    }
    return runs.getOrDefault(number, Optional.empty());
  }

  /** Whether a trial matches. An exact match is kept; a rough one only if it is the likeliest. */
  private boolean keepIfMatch(TrialRunner.Trial trial) {
    Change match = trials.accepted(trial).orElse(null);
    if (match == null) {
      return false;
    }
    boolean isExact = !trials.goal.isRough(trial.output()) && !overshoots(trial.output());
    if (isExact || found == null || (!isSolved && match.cost() < found.cost())) {
      found = match;
      isSolved = isExact;
    }
    return true;
  }

  /** Whether a run makes too much where the program made too little, as 9 sides do for 8. */
  private boolean overshoots(Output match) {
    Goal.Gauge amount = gauges.get(gauges.size() - 1);
    return Arrays.stream(amount.errorOf(match)).anyMatch(error -> error > 0)
        && Arrays.stream(amount.errorOf(trials.original)).anyMatch(error -> error < 0);
  }

  /** In {@code 362 / 6}, 362 matches where 360 is meant. */
  private void tryRounder(double match, Output output) {
    try {
      int right = trials.goal.firstDifference(output);
      for (double slack : new double[] {match / 30, match / 150}) {
        Optional<TrialRunner.Trial> rounder =
            Optional.of(Digits.roundest(match, slack))
                .filter(number -> number != match)
                .flatMap(hole.filled()::apply)
                .flatMap(trials::runUntilStray)
                .filter(trial -> trials.goal.firstDifference(trial.output()) >= right);
        if (rounder.isPresent() && keepIfMatch(rounder.get())) {
          return;
        }
      }
    } catch (Budget.Spent spent) {
      // The number that was found stands.
    }
  }

  private static boolean isWhole(double number) {
    return number == Math.rint(number);
  }

  private static double size(Reading reading) {
    return dot(reading.error, reading.error);
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(i -> first[i] * second[i]).sum();
  }
}
