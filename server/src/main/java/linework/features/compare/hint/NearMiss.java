package linework.features.compare.hint;

import static linework.features.compare.hint.Similarity.NOT_MIRRORED;
import static linework.features.compare.hint.Similarity.Z;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.Segment;
import linework.features.compare.ink.SegmentTree;

/**
 * Finds the simplest {@link Similarity} that turns the target into the drawing.
 *
 * <p>The two {@link ShapeOutline}s give the scale and the move, and a few samples are tried at
 * every angle. That only makes guesses. One counts when undoing it, with its numbers rounded as the
 * user will read them, gives a match.
 */
final class NearMiss {

  private static final int SAMPLES = 200;
  private static final int STEPS_IN_A_DEGREE = 4;

  /** The most guesses that get a full comparison. In dense ink, the samples fit at many angles. */
  private static final int MOST_TRIALS = 6;

  private final Ink drawing;
  private final Ink target;
  private final double tolerance;
  private final boolean spatial;
  private final Bounds box;
  private final Samples samples;

  /** Samples with a wider tolerance, so that they still fit at half a step from the true angle. */
  private final Samples roughSamples;

  NearMiss(Ink drawing, Ink target, double tolerance, boolean spatial) {
    this.drawing = drawing;
    this.target = target;
    this.tolerance = tolerance;
    this.spatial = spatial;
    this.box = target.bounds();
    this.samples = new Samples(tolerance);
    this.roughSamples = new Samples(Math.max(tolerance, box.diagonal() / 200));
  }

  Optional<Similarity> find() {
    List<Similarity> guesses = new ArrayList<>();
    for (int axis = Z; axis >= (spatial ? 0 : Z); axis--) {
      addGuesses(axis, guesses);
    }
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
            .limit(MOST_TRIALS)
            .toList();
    return likely.stream()
        .filter(guess -> InkDifference.matches(drawing.moved(guess::undo), target, tolerance))
        .findFirst();
  }

  private void addGuesses(int axis, List<Similarity> guesses) {
    ShapeOutline drawn = ShapeOutline.of(drawing, axis);
    ShapeOutline wanted = ShapeOutline.of(target, axis);
    double scale = drawn.size() == wanted.size() ? 1 : drawn.size() / wanted.size();
    if (!(scale > 1e-9 && scale < 1e9)) {
      return;
    }
    Vector move = drawn.centre().minus(wanted.centre());
    for (int mirrored : new int[] {NOT_MIRRORED, (axis + 1) % 3, (axis + 2) % 3}) {
      Similarity unturned = new Similarity(axis, mirrored, 0, scale, wanted.centre(), move);
      for (double degrees : anglesFor(unturned)) {
        for (double rounded :
            Math.abs(scale - 1) * box.diagonal() < 2 * tolerance
                ? List.of(1.0, roundedScale(scale))
                : List.of(roundedScale(scale))) {
          guesses.addAll(
              placings(new Similarity(axis, mirrored, degrees, rounded, wanted.centre(), move)));
        }
      }
    }
  }

  /**
   * The angles to try: 0, and the middle of each range at which the samples fit, to half a degree.
   */
  private List<Double> anglesFor(Similarity unturned) {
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
        Stream.of(Vector.ZERO, target.segments().get(0).start(), guess.pivot(), middle, box.least())
            .map(pivot -> guess.placed(pivot, Vector.ZERO))
            .filter(placed -> placed.undo(centre).minus(guess.pivot()).length() <= tolerance)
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
            rounded(move.x(), precision),
            rounded(move.y(), precision),
            rounded(move.z(), precision));
    return Stream.concat(inPlace, Stream.of(guess.placed(pivot, rounded))).toList();
  }

  /**
   * The scale, with the fewest digits that put the drawing's far side well within the tolerance.
   */
  private double roundedScale(double scale) {
    return rounded(scale, scale * Math.min(0.01, tolerance / box.diagonal() / 2));
  }

  /** The number with the fewest digits that is no further from a value than the precision. */
  private static double rounded(double value, double precision) {
    if (Math.abs(value) <= precision || !Double.isFinite(value)) {
      return 0;
    }
    for (int digits = 1; ; digits++) {
      double rounded = new BigDecimal(value).round(new MathContext(digits)).doubleValue();
      if (Math.abs(rounded - value) <= precision) {
        return rounded;
      }
    }
  }

  /** Pieces from all over the drawing, with which a wrong guess is soon found out. */
  private final class Samples {
    private final SegmentTree tree;
    private final List<Segment> pieces = new ArrayList<>();

    Samples(double reach) {
      tree = new SegmentTree(target, reach);
      List<Segment> all = drawing.segments();
      int count = Math.min(SAMPLES, all.size());
      for (int i = 0; i < count; i++) {
        pieces.add(all.get((int) ((long) i * all.size() / count)));
      }
    }

    boolean fit(Similarity guess) {
      for (int i = 0; i < pieces.size(); i++) {
        Segment piece = pieces.get(i);
        if (!tree.uncovered(piece.between(guess.undo(piece.start()), guess.undo(piece.end())))
            .isEmpty()) {
          // The piece that refutes one guess is likely to refute the next.
          Collections.swap(pieces, 0, i);
          return false;
        }
      }
      return true;
    }
  }
}
