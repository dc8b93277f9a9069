package linework.features.compare.hint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import linework.base.source.Span;
import linework.drawing.scene.Vector;
import linework.features.compare.describe.Author;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.ByDistance;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.InkTolerance;
import linework.features.compare.ink.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingHintTest {
  private static final String FLAG = "0 0; 0 30; 20 25; 0 18";
  private static final String SQUARE = "0 0; 10 0; 10 10; 0 10; 0 0";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5 -2; 5 28; 25 23; 5 16               | moved by (5, -2)
          0 0; 0 60; 40 50; 0 36; 0 10; 0 55    | larger (2 times the size)
          5 7.5; 5 22.5; 15 20; 5 16.5          | smaller (0.5 times the size)
          0 0; 30 0; 25 -20; 18 0               | turned 90° clockwise
          0 0; 0 -30; -20 -25; 0 -18            | turned 180°
          0 0; 0 30; -20 25; 0 18               | mirrored left to right
          0 0; 0 -30; 20 -25; 0 -18             | mirrored top to bottom
          100 0; 100 60; 60 50; 100 36          | mirrored left to right, larger (2 times the size) and moved by (100, 0)
          """)
  void aNearMissIsNamed(String drawing, String words) {
    assertThat(hint(path(drawing), path(FLAG)))
        .isEqualTo("The shape is right, but it is " + words + ".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0; 10 0; 10 -10; 0 -10; 0 0         | moved by (0, -10)
          0 0; 0 30; 30 30; 30 0; 0 0           | larger (3 times the size)
          0 0; 8 6; 2 14; -6 8; 0 0             | turned 37° counter-clockwise
          """)
  void aSymmetricShapeGetsTheSimplestHint(String drawing, String words) {
    assertThat(hint(path(drawing), path(SQUARE)))
        .isEqualTo("The shape is right, but it is " + words + ".");
  }

  @Test
  void anotherShapeIsNoNearMiss() {
    assertThat(hint(path("0 0; 10 0; 10 11; 0 11; 0 0"), path(SQUARE)))
        .isEqualTo("The first stroke that strays from the target is drawn on line 2.");
    // All of it lies on the moved square, but it is not all of that square.
    assertThat(hint(path("3 3; 13 3; 13 13; 3 13; 3 3.5"), path(SQUARE))).contains("strays");
    assertThat(hint(path("0 0; 10 0; 10 10"), path(SQUARE)))
        .startsWith("All that is drawn is right");
  }

  @ParameterizedTest
  @CsvSource({"101, 1, 1.009", "10001, 1, 1.009", "101, 0.01, 1.007", "10001, 0.01, 1.007"})
  void oneWrongLineAmongManyIsNoSlightChangeOfTheWhole(int count, double width, double length) {
    List<Segment> target = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double x = width * i / (count - 1.0);
      target.add(new Segment(x, 0, 0, x, 1, 0, 0, i));
    }
    List<Segment> drawing = new ArrayList<>(target);
    double x = target.get(77).x1();
    drawing.set(77, new Segment(x, 0, 0, x, length, 0, 0, 77));
    assertThat(hint(new Ink(drawing), new Ink(target)))
        .isEqualTo("The first stroke that strays from the target is drawn on line 77.");
  }

  @Test
  void anySimilarityOfAnyShapeIsFound() {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      boolean spatial = round % 3 == 0;
      List<Segment> segments = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        segments.add(new Segment(point(random, spatial), point(random, spatial), 0, i));
      }
      int axis = spatial ? random.nextInt(3) : Similarity.Z;
      int mirrored = random.nextBoolean() ? Similarity.NOT_MIRRORED : (axis + 1) % 3;
      Similarity made =
          new Similarity(
              axis,
              mirrored,
              random.nextInt(-179, 180),
              random.nextInt(1, 30) / 10.0,
              Vector.ZERO,
              point(random, spatial));
      Ink target = new Ink(segments);
      Similarity found =
          new NearMiss(
                  target.moved(made::apply),
                  target,
                  InkTolerance.of(0.7),
                  spatial,
                  Budget.unlimited())
              .find()
              .orElseThrow(() -> new AssertionError(made));
      Vector probe = point(random, spatial);
      assertThat(found.undo(made.apply(probe)).minus(probe).length()).isLessThan(0.7);
      assertThat(found.scale()).isEqualTo(made.scale());
    }
  }

  private static Vector point(Random random, boolean spatial) {
    return new Vector(random.nextInt(100), random.nextInt(100), spatial ? random.nextInt(100) : 0);
  }

  private static String hint(Ink drawing, Ink target) {
    double tolerance = target.bounds().diagonal() / 200;
    InkDifference difference = ByDistance.between(drawing, target, tolerance);
    Author author = new Author(null, Span::at, offset -> offset - 1);
    return new DrawingHint(drawing, difference, InkTolerance.of(tolerance), false, false, author)
        .find()
        .sentence();
  }

  private static Ink path(String points) {
    List<Segment> segments = new ArrayList<>();
    Vector last = null;
    for (String point : points.split("; ", -1)) {
      String[] xy = point.split(" ", -1);
      Vector next = new Vector(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]), 0);
      if (last != null) {
        segments.add(new Segment(last, next, 0, segments.size() + 1));
      }
      last = next;
    }
    return new Ink(segments);
  }
}
