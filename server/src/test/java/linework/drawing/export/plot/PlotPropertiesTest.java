package linework.drawing.export.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.drawing.export.Paper;
import linework.drawing.export.Sketches;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Vector;
import linework.features.compare.ink.ByDistance;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.Segment;
import linework.generator.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every plot promises, on drawings made from seeds. */
class PlotPropertiesTest {
  private static final double MOST_MOVED = 0.05;

  private record Point(int x, int y) {}

  @ParameterizedTest
  @ValueSource(strings = {"firefly", "firefly3d", "frac", "curve"})
  void noInkOfAGeneratedProgramIsLostOrMoved(String id) throws Exception {
    int inked = 0;
    for (int seed = 0; seed < 20; seed++) {
      Scene scene = Plot.drawnBy(Languages.withId(id).orElseThrow(), Programs.generate(id, seed));
      if (!scene.pictures().isEmpty()) {
        inked += keepsItsInk(scene, "seed " + seed).cost().lifts() > 0 ? 1 : 0;
      }
    }
    assertThat(inked).isGreaterThan(3);
  }

  /**
   * A millimetre on paper is about one unit, and the lines stray from each other by every scale.
   */
  @Test
  void noInkOfLinesThatNearlyCoincideIsLostOrMoved() throws Exception {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Recorder drawing = Sketches.path(0, 0, 190, 190);
      double angle = random.nextDouble(Math.PI);
      double stray = Math.pow(10, -random.nextDouble(5));
      for (int i = 0; i < 60; i++) {
        double from = random.nextDouble(-80, 80);
        double to = from + (i % 9 == 0 ? 0 : Math.pow(10, random.nextDouble(-3, 1.5)));
        // The lines also creep sideways, so that each is near the last, but not near the first.
        double side = (i * (seed % 2) + random.nextDouble()) * stray;
        Vector start = turned(from, side, angle);
        Vector end = turned(to, side + random.nextDouble() * stray * (i % 2), angle);
        drawing.line(95 + start.x(), 95 + start.y(), 0, 95 + end.x(), 95 + end.y(), 0, 0, 0);
      }
      keepsItsInk(drawing.scene(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1e-5, 3e-4})
  void aGentleArcOfTinyLinesDoesNotDrift(double turn) throws Exception {
    double[] points = new double[2 * 20_000];
    for (int i = 2; i < points.length; i += 2) {
      points[i] = points[i - 2] + Math.cos(i * turn);
      points[i + 1] = points[i - 1] + Math.sin(i * turn);
    }
    Plot plot = keepsItsInk(Sketches.path(points).scene(), "arc");
    assertThat(plot.ink().segments().size()).isLessThan(500);
  }

  /**
   * On a lattice, whole numbers tell exactly which ends lie on which strokes. The drawing is turned
   * by any angle, and half of the time rounded to 32 bits, as Firefly's is.
   */
  @Test
  void eachLineIsDrawnOnceWithTheFewestLifts() throws Exception {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      List<List<Point>> strokes = latticeStrokes(random);
      double angle = seed % 5 == 0 ? 0 : random.nextDouble(Math.PI);
      Recorder drawing = Sketches.path();
      for (List<Point> stroke : strokes) {
        Vector a = placed(stroke.get(0), angle, seed % 2 == 0);
        Vector b = placed(stroke.get(1), angle, seed % 2 == 0);
        drawing.line(a.x(), a.y(), 0, b.x(), b.y(), 0, 0, 0);
      }
      Plot plot = keepsItsInk(drawing.scene(), "seed " + seed);

      Map<Point, Set<Point>> graph = graphOf(strokes);
      assertThat(plot.paths()).as("seed " + seed).hasSize(fewestPaths(graph));
      double scale =
          plot.wanted().segments().stream().mapToDouble(Segment::length).sum()
              / strokes.stream().mapToDouble(ends -> distance(ends.get(0), ends.get(1))).sum();
      double dots = 0.01 * graph.values().stream().filter(Set::isEmpty).count();
      assertThat(plot.drawn())
          .as("seed " + seed)
          .isCloseTo(scale * lengthOf(graph) + dots, within(0.1));
      plot.paths().forEach(PlotPropertiesTest::hasNoNeedlessNode);
    }
  }

  @Test
  void theExamplesTravelLessThanWithNearestEndSorting() throws Exception {
    double ours = 0;
    double theirs = 0;
    try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Language language = Languages.ofFile(file.toString()).orElse(null);
        if (language != null && language.stage().medium() != Stage.Medium.TEXT) {
          Scene scene = Plot.drawnBy(language, Files.readString(file));
          Plot plot = Plot.of(scene);
          assertThat(ByDistance.matches(plot.ink().inBlack(), plot.wanted().inBlack(), MOST_MOVED))
              .as(file.toString())
              .isTrue();
          // The file's numbers are rounded, which may break a tie the other way.
          assertThat(plot.travel()).as(file.toString()).isLessThan(plot.nearestEndTravel() + 0.05);
          ours += plot.travel();
          theirs += plot.nearestEndTravel();
        }
      }
    }
    assertThat(ours / theirs).isLessThanOrEqualTo(0.75);
  }

  private static Plot keepsItsInk(Scene scene, String name) throws Exception {
    Plot plot = Plot.of(scene, Paper.MOST_PENS);
    InkDifference difference = ByDistance.between(plot.ink(), plot.wanted(), MOST_MOVED);
    assertThat(difference.missing().segments()).as(name).isEmpty();
    assertThat(difference.extra().segments()).as(name).isEmpty();
    assertThat(plot.cost().pens()).as(name).isEqualTo(plot.layers().size());
    assertThat(plot.cost().lifts()).as(name).isEqualTo(plot.paths().size());
    assertThat(1000 * plot.cost().drawn())
        .as(name)
        .isCloseTo(plot.drawn(), within(1 + plot.drawn() / 500));
    assertThat(1000 * plot.cost().travelled()).as(name).isCloseTo(plot.travel(), within(1.0));
    return plot;
  }

  private static void hasNoNeedlessNode(Plot.Trail path) {
    List<Segment> lines = new ArrayList<>(path.ink());
    if (lines.size() > 1) {
      assertThat(lines).allMatch(line -> line.length() > 0);
    }
    for (int i = 1; i < lines.size(); i++) {
      Vector before = lines.get(i - 1).end().minus(lines.get(i - 1).start()).unit();
      Vector after = lines.get(i).end().minus(lines.get(i).start()).unit();
      assertThat(before.dot(after)).isLessThan(0.9999);
    }
  }

  /** Lines in a few directions, dots, and squares, which are closed. */
  private static List<List<Point>> latticeStrokes(Random random) {
    List<List<Point>> strokes = new ArrayList<>();
    int size = random.nextInt(3, 14);
    strokes.add(List.of(new Point(0, 0), new Point(1, 2)));
    for (int count = random.nextInt(1, 50); count > 0; count--) {
      Point at = new Point(random.nextInt(size), random.nextInt(size));
      int length = random.nextInt(4);
      int dx = length * random.nextInt(-2, 3);
      int dy = length * random.nextInt(-1, 2);
      for (int sides = random.nextBoolean() ? 4 : 1; sides > 0; sides--) {
        Point next = new Point(at.x() + dx, at.y() + dy);
        strokes.add(List.of(at, next));
        dx = at.y() - next.y();
        dy = next.x() - at.x();
        at = next;
      }
    }
    return strokes;
  }

  /** Each stroke is cut at every end that lies on it. */
  private static Map<Point, Set<Point>> graphOf(List<List<Point>> strokes) {
    Map<Point, Set<Point>> graph = new HashMap<>();
    strokes.forEach(stroke -> stroke.forEach(end -> graph.put(end, new HashSet<>())));
    for (List<Point> stroke : strokes) {
      Point a = stroke.get(0);
      Point b = stroke.get(1);
      List<Point> on =
          graph.keySet().stream()
              .filter(p -> distance(a, p) + distance(p, b) < distance(a, b) + 1e-9)
              .sorted(Comparator.comparingDouble(p -> distance(a, p)))
              .toList();
      for (int i = 1; i < on.size(); i++) {
        neighbours(graph, on.get(i - 1)).add(on.get(i));
        neighbours(graph, on.get(i)).add(on.get(i - 1));
      }
    }
    return graph;
  }

  /** For each connected piece, half of its odd nodes, or one. */
  private static int fewestPaths(Map<Point, Set<Point>> graph) {
    Set<Point> seen = new HashSet<>();
    int paths = 0;
    for (Point first : graph.keySet()) {
      if (seen.add(first)) {
        List<Point> piece = new ArrayList<>(List.of(first));
        int odd = 0;
        for (int i = 0; i < piece.size(); i++) {
          odd += neighbours(graph, piece.get(i)).size() % 2;
          neighbours(graph, piece.get(i)).stream().filter(seen::add).forEach(piece::add);
        }
        paths += Math.max(1, odd / 2);
      }
    }
    return paths;
  }

  private static double lengthOf(Map<Point, Set<Point>> graph) {
    return graph.keySet().stream()
            .flatMapToDouble(a -> neighbours(graph, a).stream().mapToDouble(b -> distance(a, b)))
            .sum()
        / 2;
  }

  private static Set<Point> neighbours(Map<Point, Set<Point>> graph, Point point) {
    return graph.getOrDefault(point, new HashSet<>());
  }

  private static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  private static Vector placed(Point point, double angle, boolean rounded) {
    Vector exact = turned(point.x(), point.y(), angle);
    return rounded ? new Vector((float) exact.x(), (float) exact.y(), 0) : exact;
  }

  private static Vector turned(double x, double y, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Vector(x * cos - y * sin, x * sin + y * cos, 0);
  }
}
