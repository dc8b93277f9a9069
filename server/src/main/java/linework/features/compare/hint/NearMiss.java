package linework.features.compare.hint;

import static linework.features.compare.hint.Similarity.NOT_MIRRORED;
import static linework.features.compare.hint.Similarity.Z;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Digits;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.InkTolerance;
import linework.features.compare.ink.Segment;
import linework.features.compare.ink.SegmentTree;

/**
 * Finds the simplest {@link Similarity} that turns the target into the drawing.
 *
 * <p>The two {@link ShapeOutline}s give the scale and the move, and a few samples are tried at
 * every angle. That only makes guesses. One counts when undoing it, with its numbers rounded as the
 * user will read them, gives a match.
 */
public final class NearMiss {
  private static final int SAMPLES = 200;
  private static final int STEPS_IN_A_DEGREE = 4;

  /** A shape that fits after so many turns by the golden angle is round, and has no best angle. */
  private static final int TURNS_OF_A_ROUND_SHAPE = 64;

  private static final double GOLDEN_ANGLE = 137.508;

  /** Ink within this share of the tolerance lies right on the target. */
  private static final double EXACT = 0.001;

  /** The same for ink that a guess has moved, with its rounded numbers. */
  private static final double CLOSE = 0.3;

  /** The most guesses that get a full comparison. In dense ink, the samples fit at many angles. */
  private static final int MOST_TRIALS = 6;

  private static final int MOST_EXACT_GUESSES = 24;

  private final Ink drawing;
  private final Ink target;
  private final InkTolerance rule;
  private final double tolerance;
  private final Budget budget;
  private final boolean spatial;
  private final Bounds box;

  /** Pieces from all over the drawing, with which a wrong guess is soon found out. */
  private final List<Segment> pieces;

  private final Samples samples;

  /** Samples with a wider tolerance, so that they still fit at half a step from the true angle. */
  private final Samples roughSamples;

  /** Neither ink is empty. */
  public NearMiss(Ink drawing, Ink target, InkTolerance rule, boolean spatial, Budget budget) {
    this.drawing = drawing;
    this.target = target;
    this.rule = rule;
    this.tolerance = rule.distance();
    this.budget = budget;
    this.spatial = spatial;
    this.box = target.bounds();
    this.pieces = outermostPieces(drawing);
    this.samples = new Samples(tolerance);
    this.roughSamples = new Samples(Math.max(tolerance, box.diagonal() / 200));
  }

  Optional<Similarity> find() {
    List<Similarity> guesses = new ArrayList<>();
    unturnedGuesses().forEach(unturned -> addGuesses(unturned, guesses));
    // A square that is drawn turning the other way is mirrored, but it is simpler to say moved.
    guesses.sort(
        Comparator.comparing((Similarity guess) -> !guess.isUpright())
            .thenComparing(guess -> guess.inWords(spatial).size())
            .thenComparing(guess -> guess.mirrored() != NOT_MIRRORED)
            .thenComparing(guess -> Math.abs(guess.degrees())));
    List<Similarity> likely =
        guesses.stream()
            .distinct()
            .filter(guess -> !guess.inWords(spatial).isEmpty() && samples.fit(guess))
            .filter(guess -> !onlySharesOutAnError(guess))
            .limit(MOST_TRIALS)
            .toList();
    return likely.stream()
        .filter(guess -> drawing.segments().stream().allMatch(piece -> samples.fit(guess, piece)))
        .filter(guess -> InkDifference.matches(drawing.moved(guess::undo), target, rule, budget))
        .findFirst();
  }

  /**
   * Whether most of the drawing lies right on the target already, and a guess is slight or takes
   * that ink off the target. It can then give a match only by hiding a few wrong strokes.
   */
  private boolean onlySharesOutAnError(Similarity guess) {
    return liesMostlyWithin(EXACT, UnaryOperator.identity())
        && (corners().allMatch(point -> guess.apply(point).minus(point).length() <= 2 * tolerance)
            || !liesMostlyWithin(CLOSE, guess::undo));
  }

  private boolean liesMostlyWithin(double share, UnaryOperator<Vector> move) {
    SegmentTree near = new SegmentTree(target, share * tolerance, budget);
    List<Segment> moved = new Ink(pieces).moved(move).segments();
    return 2 * moved.stream().filter(piece -> near.uncovered(piece).isEmpty()).count()
        > moved.size();
  }

  private Stream<Vector> corners() {
    return IntStream.range(0, 8)
        .mapToObj(
            i ->
                new Vector(
                    (i & 1) == 0 ? box.minX() : box.maxX(),
                    (i & 2) == 0 ? box.minY() : box.maxY(),
                    (i & 4) == 0 ? box.minZ() : box.maxZ()));
  }

  /**
   * The guesses of the wanted kinds that the samples fit, with numbers that are not rounded.
   *
   * @param canvasMiddle one more pivot around which a change needs no move
   */
  public List<Similarity> exactGuesses(Vector canvasMiddle, Predicate<Similarity> wanted) {
    List<Vector> pivots =
        Stream.concat(pivots(), Stream.concat(corners(), Stream.of(canvasMiddle)))
            .distinct()
            .toList();
    List<Similarity> guesses = new ArrayList<>();
    for (Similarity unturned : unturnedGuesses()) {
      for (Similarity sized : List.of(unturned.scaledBy(1), unturned)) {
        if (!wanted.test(sized.placed(Vector.ZERO, Vector.ZERO))) {
          continue;
        }
        boolean mayTurn = wanted.test(sized.placed(Vector.ZERO, Vector.ZERO).turnedBy(1));
        for (Similarity guess : mayTurn ? exactTurns(sized, pivots) : List.of(sized)) {
          guesses.add(guess);
          Stream.concat(pivots.stream(), Stream.of(guess.pivot()))
              .min(Comparator.comparingDouble(pivot -> moveNeeded(guess, pivot)))
              .ifPresent(pivot -> guesses.add(guess.placed(pivot, Vector.ZERO)));
        }
      }
    }
    return guesses.stream()
        .distinct()
        .filter(guess -> wanted.test(guess) && roughSamples.fit(guess))
        .limit(MOST_EXACT_GUESSES)
        .toList();
  }

  /** For each axis to turn about and each way to mirror, the scale and the move of the outlines. */
  private List<Similarity> unturnedGuesses() {
    List<Similarity> guesses = new ArrayList<>();
    for (int axis = Z; axis >= (spatial ? 0 : Z); axis--) {
      budget.spend(3L * (drawing.segments().size() + target.segments().size()));
      ShapeOutline drawn = ShapeOutline.of(drawing, axis);
      ShapeOutline wanted = ShapeOutline.of(target, axis);
      double scale = drawn.size() == wanted.size() ? 1 : drawn.size() / wanted.size();
      Vector move = drawn.centre().minus(wanted.centre());
      for (int mirrored : new int[] {NOT_MIRRORED, (axis + 1) % 3, (axis + 2) % 3}) {
        if (scale > 1e-9 && scale < 1e9) {
          guesses.add(new Similarity(axis, mirrored, 0, scale, wanted.centre(), move));
        }
      }
    }
    return guesses;
  }

  private void addGuesses(Similarity unturned, List<Similarity> guesses) {
    double scale = unturned.scale();
    for (double degrees : anglesFor(unturned)) {
      for (double rounded :
          Math.abs(scale - 1) * box.diagonal() < 2 * tolerance
              ? List.of(1.0, roundedScale(scale))
              : List.of(roundedScale(scale))) {
        guesses.addAll(placings(unturned.turnedBy(degrees).scaledBy(rounded)));
      }
    }
  }

  /**
   * The guess turned by each angle that needs no move around a pivot, and by each angle that fits.
   * Those are also corrected, so that the target's farthest corner meets the drawing's.
   */
  private List<Similarity> exactTurns(Similarity unturned, List<Vector> pivots) {
    Vector centre = unturned.apply(unturned.pivot());
    List<Similarity> turns = new ArrayList<>();
    for (Vector pivot : pivots) {
      Vector from = unturned.placed(pivot, Vector.ZERO).apply(unturned.pivot()).minus(pivot);
      turns.add(unturned.turnedBy(unturned.degreesBetween(from, centre.minus(pivot))));
    }
    Vector corner = target.farthest(point -> point.minus(unturned.pivot()).length());
    double reach = unturned.scale() * Math.max(tolerance, box.diagonal() / 100);
    for (double degrees : anglesFor(unturned)) {
      budget.spend(drawing.segments().size());
      Vector expected = unturned.turnedBy(degrees).apply(corner);
      Vector found =
          drawing.farthest(
              point -> point.minus(expected).length() < reach ? point.minus(centre).length() : 0);
      turns.add(unturned.turnedBy(degrees));
      turns.add(
          unturned.turnedBy(
              degrees + unturned.degreesBetween(expected.minus(centre), found.minus(centre))));
    }
    return turns;
  }

  /** Besides its centre, the points around which a learner's drawing is likely to be changed. */
  private Stream<Vector> pivots() {
    return Stream.of(Vector.ZERO, target.segments().get(0).start(), box.middle(), box.least());
  }

  /** How far from its place a guess around another pivot, with no move, would put the target. */
  private static double moveNeeded(Similarity guess, Vector pivot) {
    Vector centre = guess.apply(guess.pivot());
    return guess.placed(pivot, Vector.ZERO).undo(centre).minus(guess.pivot()).length();
  }

  /**
   * The angles to try: 0, and the middle of each range at which the samples fit, to half a degree.
   */
  private List<Double> anglesFor(Similarity unturned) {
    if (IntStream.range(0, TURNS_OF_A_ROUND_SHAPE)
        .allMatch(turn -> roughSamples.fit(unturned.turnedBy(turn * GOLDEN_ANGLE)))) {
      return List.of(0.0);
    }
    int steps = 360 * STEPS_IN_A_DEGREE;
    boolean[] fits = new boolean[steps];
    for (int step = 0; step < steps; step++) {
      fits[step] = roughSamples.fit(unturned.turnedBy((double) step / STEPS_IN_A_DEGREE));
    }
    List<Double> angles = new ArrayList<>(List.of(0.0));
    for (int first = 0; first < steps; first++) {
      if (fits[first] && !fits[(first + steps - 1) % steps]) {
        int last = first;
        while (fits[(last + 1) % steps]) {
          last++;
        }
        double middle = Math.IEEEremainder((first + last) / 2.0 / STEPS_IN_A_DEGREE, 360);
        angles.add(
            Math.abs(middle - Math.rint(middle)) < 0.3
                ? Math.rint(middle) + 0.0
                : Math.rint(2 * middle) / 2);
      }
    }
    return angles;
  }

  /**
   * Ways to place a guess: around a pivot that needs no move, if there is one, and then with a
   * move.
   */
  private List<Similarity> placings(Similarity guess) {
    Vector centre = guess.apply(guess.pivot());
    Vector middle = box.middle();
    Stream<Similarity> inPlace =
        Stream.concat(pivots(), Stream.of(guess.pivot()))
            .filter(pivot -> moveNeeded(guess, pivot) <= tolerance)
            .sorted(Comparator.comparingDouble(pivot -> moveNeeded(guess, pivot)))
            .map(pivot -> guess.placed(pivot, Vector.ZERO))
            .limit(1);
    // Programs start at the origin, so it is the pivot that they turn and grow around, if it is
    // near.
    Vector pivot =
        box.grown(tolerance).union(Bounds.ORIGIN).equals(box.grown(tolerance))
            ? Vector.ZERO
            : middle;
    Vector move = centre.minus(guess.placed(pivot, Vector.ZERO).apply(guess.pivot()));
    double precision = tolerance * guess.scale() / 20;
    Vector rounded =
        new Vector(
            Digits.roundest(move.x(), precision),
            Digits.roundest(move.y(), precision),
            Digits.roundest(move.z(), precision));
    return Stream.concat(inPlace, Stream.of(guess.placed(pivot, rounded))).toList();
  }

  /**
   * The scale, with the fewest digits that put the drawing's far side well within the tolerance.
   */
  private double roundedScale(double scale) {
    return Digits.roundest(scale, scale * Math.min(0.01, tolerance / box.diagonal() / 2));
  }

  /** The outermost piece of each stretch of some ink, since inside dense ink any guess fits. */
  private static List<Segment> outermostPieces(Ink ink) {
    List<Segment> all = ink.segments();
    Vector middle = ink.bounds().middle();
    int stretch = (all.size() + SAMPLES - 1) / SAMPLES;
    List<Segment> pieces = new ArrayList<>();
    for (int from = 0; from < all.size(); from += stretch) {
      pieces.add(
          Collections.max(
              all.subList(from, Math.min(from + stretch, all.size())),
              Comparator.comparingDouble(piece -> piece.end().minus(middle).length())));
    }
    return pieces;
  }

  /** Holds the {@link #pieces} against the target, with some tolerance. */
  private final class Samples {
    private final SegmentTree tree;

    Samples(double reach) {
      tree = new SegmentTree(target, reach, budget);
    }

    boolean fit(Similarity guess) {
      for (int i = 0; i < pieces.size(); i++) {
        if (!fit(guess, pieces.get(i))) {
          // The piece that refutes one guess is likely to refute the next.
          Collections.swap(pieces, 0, i);
          return false;
        }
      }
      return true;
    }

    boolean fit(Similarity guess, Segment piece) {
      return tree.uncovered(piece.between(guess.undo(piece.start()), guess.undo(piece.end())))
          .isEmpty();
    }
  }
}
