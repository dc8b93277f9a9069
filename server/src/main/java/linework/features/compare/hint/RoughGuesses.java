package linework.features.compare.hint;

import static linework.features.compare.hint.Similarity.NOT_MIRRORED;
import static linework.features.compare.hint.Similarity.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;

/**
 * Guesses at the {@link Similarity} that turns the target into the drawing. The two {@link
 * ShapeOutline}s give the scale and the move, and {@link Samples} are tried at every angle.
 */
final class RoughGuesses {
  private static final int STEPS_IN_A_DEGREE = 4;

  /** A shape that fits after so many turns by the golden angle is round, and has no best angle. */
  private static final int TURNS_OF_A_ROUND_SHAPE = 64;

  private static final double GOLDEN_ANGLE = 137.508;

  private final Ink drawing;
  private final Ink target;
  private final boolean spatial;
  private final Budget budget;
  private final Bounds box;
  private final Samples samples;

  /** Neither ink is empty. */
  RoughGuesses(Ink drawing, Ink target, double tolerance, boolean spatial, Budget budget) {
    this.drawing = drawing;
    this.target = target;
    this.spatial = spatial;
    this.budget = budget;
    this.box = target.bounds();
    this.samples = Samples.of(drawing, target, Math.max(tolerance, box.diagonal() / 200), budget);
  }

  /** Samples with a tolerance so wide that they still fit at half a step from the true angle. */
  Samples samples() {
    return samples;
  }

  /** For each axis to turn about and each way to mirror, the scale and the move of the outlines. */
  List<Similarity> unturned() {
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

  /**
   * The angles to try: 0, and the middle of each range at which the samples fit, to half a degree.
   */
  List<Double> anglesFor(Similarity unturned) {
    if (IntStream.range(0, TURNS_OF_A_ROUND_SHAPE)
        .allMatch(turn -> samples.fit(unturned.turnedBy(turn * GOLDEN_ANGLE)))) {
      return List.of(0.0);
    }
    int steps = 360 * STEPS_IN_A_DEGREE;
    boolean[] fits = new boolean[steps];
    for (int step = 0; step < steps; step++) {
      fits[step] = samples.fit(unturned.turnedBy((double) step / STEPS_IN_A_DEGREE));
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

  /** Besides its centre, the points around which a learner's drawing is likely to be changed. */
  Stream<Vector> pivots() {
    return Stream.of(Vector.ZERO, target.segments().get(0).start(), box.middle(), box.least());
  }

  /** The corners of the box around the target. */
  Stream<Vector> corners() {
    return IntStream.range(0, 8)
        .mapToObj(
            i ->
                new Vector(
                    (i & 1) == 0 ? box.minX() : box.maxX(),
                    (i & 2) == 0 ? box.minY() : box.maxY(),
                    (i & 4) == 0 ? box.minZ() : box.maxZ()));
  }
}
