package linework.features.compare.ink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.InkDifference.Shares;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InkDifferenceTest {
  private static final Ink SQUARE = path(0, 0, 100, 0, 100, 100, 0, 100, 0, 0);

  @Test
  void orderDirectionCutsAndRepeatsDoNotMatter() {
    Ink other = path(100, 30, 100, 0, 40, 0, 70, 0, 0, 0, 0, 100, 0, 100, 100, 100, 100, 10);
    assertThat(ByDistance.between(other, SQUARE, 1e-6).isEmpty()).isTrue();
  }

  @Test
  void theToleranceIsADistance() {
    assertThat(ByDistance.matches(path(0, 0.99, 9, 0.99), path(0, 0, 9, 0), 1)).isTrue();
    assertThat(ByDistance.matches(path(0, 1.01, 9, 1.01), path(0, 0, 9, 0), 1)).isFalse();
    assertThat(ByDistance.matches(path(0, 0, 10.01, 0), path(0, 0, 9, 0), 1)).isFalse();
  }

  @Test
  void aLineCountsOnceHoweverOftenItIsDrawn() {
    Ink target = path(0, 0, 100, 0, 100, 100, 0, 100, 0, 0, 0, 70, 0, 20, 0, 90);
    Ink drawing = path(-50, 0, -20, 0, -40, 0, 100, 0, 100, 100, 0, 100);
    Shares shares = ByDistance.between(drawing, target, 0.01).shares();
    assertThat(shares.missing()).isCloseTo(0.25, within(0.002));
    assertThat(shares.extra()).isCloseTo(0.125, within(0.002));
  }

  @Test
  void aDotIsInk() {
    assertThat(ByDistance.between(path(5, 5, 5, 5), path(5, 5, 5, 5), 1).isEmpty()).isTrue();
    assertThat(ByDistance.between(path(9, 9, 9, 9), path(5, 5, 5, 5), 1).shares())
        .isEqualTo(new Shares(1, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e19, 1e200, 1e300})
  void aVeryLongLineCoversWhatItPasses(double far) {
    Shares shares = ByDistance.between(path(-far, 0, far, 0), SQUARE, 0.01).shares();
    assertThat(shares.missing()).isCloseTo(0.75, within(0.002));
    assertThat(shares.extra() / (far / 200)).isCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void theScaleDoesNotMatter(double scale) {
    Ink drawing = path(0, 0, 100, 0, 100, 100).moved(point -> point.times(scale));
    Ink target = SQUARE.moved(point -> point.times(scale));
    assertThat(ByDistance.between(drawing, target, scale / 100).shares().missing())
        .isCloseTo(0.5, within(0.002));
  }

  @Test
  void theTreeFindsWhatMeasuringEveryDistanceFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      double reach = round % 4 == 0 ? 0 : Math.pow(5, round % 4);
      double depth = round % 3 == 0 ? 10 : 0;
      Ink ink = scatter(random, 300, reach, depth);
      SegmentTree tree = new SegmentTree(ink, 2, Budget.unlimited());
      for (Segment asked : scatter(random, 30, 40, depth).segments()) {
        Ink bare = new Ink(tree.uncovered(asked));
        for (double share = 0.013; share < 1; share += 0.05) {
          Vector point = asked.at(share);
          assertThat(distance(point, asked.color(), bare) < 1e-9)
              .isEqualTo(distance(point, asked.color(), ink) > 2);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 10})
  void theGridCoversOnlyWhatIsNear(double depth) {
    Random random = new Random(5);
    Ink ink = scatter(random, 1500, 3, depth);
    InkedCells cells = new InkedCells(ink, 3, Budget.unlimited());
    cells.fill();
    int sure = 0;
    for (Segment asked : scatter(random, 150, 4, depth).segments()) {
      Ink doubtful = new Ink(cells.doubtfulParts(asked));
      for (double share = 0.013; share < 1; share += 0.2) {
        if (distance(asked.at(share), asked.color(), doubtful) > 1e-9) {
          assertThat(distance(asked.at(share), asked.color(), ink)).isLessThan(3);
          sure++;
        }
      }
    }
    assertThat(sure).isGreaterThan(20);
  }

  @Test
  void longLinesMatchThemselvesInShuffledPieces() {
    Random random = new Random(4);
    Ink lines = scatter(random, 60, 40, 0);
    List<Segment> pieces = new ArrayList<>();
    for (Segment line : lines.segments()) {
      for (int i = 0; i < 100; i++) {
        pieces.add(line.between(line.at(i / 100.0), line.at((i + 1) / 100.0)));
      }
    }
    Collections.shuffle(pieces, random);
    for (double tolerance : new double[] {0.001, 0.3, 2}) {
      assertThat(ByDistance.matches(new Ink(pieces), lines, tolerance)).isTrue();
    }
    pieces.remove(0);
    assertThat(ByDistance.between(new Ink(pieces), lines, 0.001).missing().segments()).hasSize(1);
  }

  @Test
  void linesThatCrossManyOthersInOnePlaceAreMatchedOnlyThere() {
    Random random = new Random(3);
    List<Segment> rising = new ArrayList<>();
    List<Segment> falling = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      double a = random.nextDouble(-1, 0);
      double b = random.nextDouble(0, 1);
      rising.add(new Segment(new Vector(a, a, 0), new Vector(b, b, 0), 0, i));
      falling.add(new Segment(new Vector(a, -a, 0), new Vector(b, -b, 0), 0, i));
    }
    Ink missing = ByDistance.between(new Ink(rising), new Ink(falling), 0.01).missing();
    assertThat(missing.bounds().size()).isCloseTo(2, within(0.001));
    assertThat(
            missing.segments().stream()
                .mapToDouble(part -> part.distanceTo(Vector.ZERO))
                .min()
                .orElseThrow())
        .isBetween(0.005, 0.01);
  }

  private static Ink scatter(Random random, int count, double reach, double depth) {
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Vector start =
          new Vector(random.nextDouble(100), random.nextDouble(100), random.nextDouble() * depth);
      Vector step =
          new Vector(
              random.nextGaussian(), random.nextGaussian(), random.nextGaussian() * depth / 100);
      segments.add(new Segment(start, start.plus(step.times(reach)), random.nextInt(2), i));
    }
    return new Ink(segments);
  }

  private static double distance(Vector point, int color, Ink ink) {
    double least = Double.POSITIVE_INFINITY;
    for (Segment segment : ink.segments()) {
      Vector step = segment.end().minus(segment.start());
      double share = point.minus(segment.start()).dot(step) / Math.max(1e-30, step.dot(step));
      double distance = segment.at(Math.max(0, Math.min(1, share))).minus(point).length();
      least = segment.color() == color ? Math.min(least, distance) : least;
    }
    return least;
  }

  private static Ink path(double... xy) {
    return new Ink(
        IntStream.range(0, xy.length / 2 - 1)
            .mapToObj(
                i ->
                    new Segment(
                        new Vector(xy[2 * i], xy[2 * i + 1], 0),
                        new Vector(xy[2 * i + 2], xy[2 * i + 3], 0),
                        0,
                        i))
            .toList());
  }
}
