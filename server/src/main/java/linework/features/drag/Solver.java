package linework.features.drag;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import linework.base.source.Digits;
import linework.drawing.scene.Vector;

/**
 * Moves a point toward a goal with one or two numbers, by damped least squares (Levenberg and
 * Marquardt's method). It tries only values as they would be written, and steps back from a trial
 * that is not sound. It goes on from where it last stopped, so a drag is one continuous path.
 */
final class Solver {
  private static final int MOST_STEPS = 30;
  private static final double LEAST_DAMPING = 1e-9;

  /** A step is refused if it misses its forecast by more than this share: it may be a full turn. */
  private static final double MOST_SURPRISE = 0.5;

  /** After a step that missed by less than this share, the corrected slopes will do. */
  private static final double SMALL_SURPRISE = 0.15;

  /** A number is spent when its slope has fallen to this share of its slope in the text. */
  private static final double SPENT = 0.05;

  /** A slope is measured over about so many pixels. */
  private static final double MEASURED_PIXELS = 8;

  /** An int whose step is within this share of the picture's size follows closely enough. */
  private static final double UNNOTICED_STEP = 0.005;

  final int point;
  private final List<Literal> numbers;
  final List<Influence> influences;
  private final Trials trials;
  private final Vector[] slopes;
  private double[] values;
  private Vector position;
  private boolean slopesHold = true;

  /** The farthest that this solver has taken the point from where the text has it. */
  private double farthest;

  private int trialCount;

  Solver(Trials trials, int point, List<Influence> influences) {
    this.trials = trials;
    this.point = point;
    this.influences = influences;
    this.numbers = influences.stream().map(Influence::literal).toList();
    this.slopes = influences.stream().map(Influence::slope).toArray(Vector[]::new);
    this.values = numbers.stream().mapToDouble(Literal::value).toArray();
    this.position = trials.original.points.get(point);
  }

  Map<Literal, Double> values() {
    return named(values);
  }

  int trialCount() {
    return trialCount;
  }

  /** Comes as near to the goal as it can. */
  void approach(Vector goal, Sight sight) {
    descend(goal, sight);
    // The y of `0.5 on [1.0, 0.0]` never turns the line past upright, however large it grows. The
    // other side is reached with a negative distance, and the way back from the text's own values.
    for (int spent = 0; spent < numbers.size() && numbers.size() == 2; spent++) {
      if (slopes[spent].length() < SPENT * influences.get(spent).slope().length()) {
        startOver(1 - spent, 1, goal, sight);
        startOver(1 - spent, -1, goal, sight);
      }
    }
    farthest = Math.max(farthest, position.minus(trials.original.points.get(point)).length());
  }

  /** The length of the way that is left, beyond what rounding to pixels and to ints explains. */
  double shortfall(Vector goal, Sight sight) {
    double rounding =
        2 * Math.max(sight.precision(), trials.grid)
            + Math.min(longestWholeStep(), UNNOTICED_STEP * trials.size);
    return Math.max(0, distanceTo(goal, sight) - rounding);
  }

  /** Whether the goal lies between two steps of an int. */
  boolean isWithinAStep(Vector goal, Sight sight) {
    return shortfall(goal, sight) <= longestWholeStep();
  }

  /** The greatest {@linkplain Influence#strain strain} on its numbers, and at least 1. */
  double strain(Sight sight) {
    double distance = Math.max(farthest, MEASURED_PIXELS * sight.precision());
    double strain = 1;
    for (int i = 0; i < values.length; i++) {
      strain =
          Math.max(strain, influences.get(i).strain(values[i] - numbers.get(i).value(), distance));
    }
    return strain;
  }

  /**
   * Solves again from the text's values, with one multiplied by {@code sign}, and keeps the result
   * if it is clearly nearer.
   */
  private void startOver(int number, int sign, Vector goal, Sight sight) {
    if (distanceTo(goal, sight) <= 2 * sight.precision()) {
      return;
    }
    Solver other = new Solver(trials, point, influences);
    other.values[number] *= sign;
    Vector start = positionWith(other.values).orElse(null);
    if (start == null) {
      return;
    }
    other.position = start;
    other.measureSlopes(sight);
    other.descend(goal, sight);
    trialCount += other.trialCount;
    if (other.distanceTo(goal, sight) < distanceTo(goal, sight) / 2) {
      values = other.values;
      position = other.position;
      slopesHold = other.slopesHold;
      System.arraycopy(other.slopes, 0, slopes, 0, slopes.length);
    }
  }

  private void descend(Vector goal, Sight sight) {
    double damping = LEAST_DAMPING;
    for (int step = 0;
        step < MOST_STEPS && distanceTo(goal, sight) > sight.precision() / 2;
        step++) {
      double[] next = propose(sight.flatten(goal.minus(position)), damping, sight);
      Vector forecast = position.plus(shiftTo(next));
      boolean gains =
          sight.length(shiftTo(next)) > sight.precision() / 2
              && sight.length(goal.minus(forecast)) < distanceTo(goal, sight);
      if (gains && tryStep(next, forecast, goal, sight)) {
        damping = Math.max(LEAST_DAMPING, (damping - 1) / 2);
      } else if (!slopesHold) {
        measureSlopes(sight);
      } else if (gains) {
        // Each rise halves the step.
        damping = 2 * damping + 1;
      } else {
        break;
      }
    }
  }

  private double distanceTo(Vector goal, Sight sight) {
    return sight.length(goal.minus(position));
  }

  private boolean tryStep(double[] next, Vector forecast, Vector goal, Sight sight) {
    Vector reached = positionWith(next).orElse(null);
    if (reached == null || sight.length(goal.minus(reached)) >= distanceTo(goal, sight)) {
      return false;
    }
    double length = forecast.minus(position).length();
    double surprise = reached.minus(forecast).length() - 2 * trials.grid - trials.noise;
    if (surprise > MOST_SURPRISE * length + Math.max(sight.precision(), longestWholeStep())) {
      return false;
    }
    if (surprise > 0) {
      correctSlopes(next, reached.minus(forecast));
    }
    values = next;
    position = reached;
    slopesHold = surprise <= SMALL_SURPRISE * length;
    return true;
  }

  /**
   * Broyden's update, which spares new trials: the slopes share a step's miss, each by how much of
   * the step was its own.
   */
  private void correctSlopes(double[] next, Vector miss) {
    double[] shares = new double[next.length];
    Arrays.setAll(shares, i -> Math.pow(slopes[i].length() * (next[i] - values[i]), 2));
    double total = Arrays.stream(shares).sum();
    for (int i = 0; i < next.length; i++) {
      if (shares[i] > 0) {
        slopes[i] = slopes[i].plus(miss.times(shares[i] / total / (next[i] - values[i])));
      }
    }
  }

  /** The values that would best close a gap if the slopes held all the way. */
  private double[] propose(Vector gap, double damping, Sight sight) {
    if (numbers.size() == 1) {
      return completed(values, 0, gap, damping, sight);
    }
    // The coarser number is rounded first, and the finer makes up for that.
    int coarse = stepLength(1) > stepLength(0) ? 1 : 0;
    Vector a = sight.flatten(slopes[1 - coarse]);
    Vector b = sight.flatten(slopes[coarse]);
    double aa = (1 + damping) * a.dot(a);
    double bb = (1 + damping) * b.dot(b);
    double ab = a.dot(b);
    double ideal = values[coarse] + (aa * b.dot(gap) - ab * a.dot(gap)) / (aa * bb - ab * ab);

    // With two ints, the nearest value of one need not give the best pair.
    double[] tried =
        stepLength(1 - coarse) > 0
            ? new double[] {ideal, Math.floor(ideal), Math.ceil(ideal), values[coarse]}
            : new double[] {ideal};
    List<double[]> proposals = new ArrayList<>();
    for (double value : tried) {
      double[] next = values.clone();
      next[coarse] = rounded(coarse, value, sight);
      proposals.add(completed(next, 1 - coarse, gap, damping, sight));
    }
    Vector aim = gap.times(1 / (1 + damping));
    return Collections.min(
        proposals,
        Comparator.comparingDouble(next -> aim.minus(sight.flatten(shiftTo(next))).length()));
  }

  /** The given values, with one number changed to close as much of the remaining gap as it can. */
  private double[] completed(double[] given, int number, Vector gap, double damping, Sight sight) {
    Vector slope = sight.flatten(slopes[number]);
    Vector rest = gap.minus(sight.flatten(shiftTo(given)));
    double[] next = given.clone();
    next[number] =
        rounded(
            number, values[number] + slope.dot(rest) / ((1 + damping) * slope.dot(slope)), sight);
    return next;
  }

  /**
   * Rounds a value to the decimals that show on the screen. A change that would not show gives the
   * text's own value.
   */
  private double rounded(int number, double value, Sight sight) {
    Literal literal = numbers.get(number);
    double pixelsAUnit = sight.length(slopes[number]) / sight.precision();
    if (!Double.isFinite(value)) {
      return values[number];
    }
    if (Math.abs(value - literal.value()) * pixelsAUnit < 0.5) {
      return literal.value();
    }
    double decimals = literal.whole() ? 0 : Math.ceil(Math.log10(pixelsAUnit) - 1e-3);
    int scale = (int) Math.max(0, Math.min(Literals.MOST_DECIMALS, decimals));
    return Digits.decimal(value).setScale(scale, RoundingMode.HALF_UP).doubleValue();
  }

  private void measureSlopes(Sight sight) {
    double length =
        MEASURED_PIXELS * Math.max(sight.precision(), Math.max(trials.grid, 10 * trials.noise));
    for (int i = 0; i < slopes.length; i++) {
      double size = length / slopes[i].length();
      for (double step : new double[] {size, -size}) {
        double[] beside = values.clone();
        beside[i] += numbers.get(i).whole() ? Math.copySign(Math.ceil(size), step) : step;
        Optional<Vector> shift = positionWith(beside).map(there -> there.minus(position));
        if (shift.isPresent() && shift.get().length() > trials.noise) {
          slopes[i] = shift.get().times(1 / (beside[i] - values[i]));
          break;
        }
      }
    }
    slopesHold = true;
  }

  /** How far the point goes for the least change that a number can make. */
  private double stepLength(int number) {
    return numbers.get(number).whole() ? slopes[number].length() : 0;
  }

  private double longestWholeStep() {
    return Math.max(stepLength(0), stepLength(numbers.size() - 1));
  }

  private Vector shiftTo(double[] next) {
    Vector shift = Vector.ZERO;
    for (int i = 0; i < next.length; i++) {
      shift = shift.plus(slopes[i].times(next[i] - values[i]));
    }
    return shift;
  }

  private Optional<Vector> positionWith(double[] tried) {
    trialCount++;
    return trials.pointsWith(named(tried)).map(points -> points.get(point));
  }

  private Map<Literal, Double> named(double[] tried) {
    Map<Literal, Double> named = new HashMap<>();
    for (int i = 0; i < tried.length; i++) {
      named.put(numbers.get(i), tried[i]);
    }
    return named;
  }
}
