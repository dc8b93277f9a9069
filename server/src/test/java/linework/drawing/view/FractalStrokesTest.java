package linework.drawing.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.LongStream;
import javax.imageio.ImageIO;
import linework.backend.jvm.Recording;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.drawing.export.Export;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.Size;
import linework.drawing.lsystem.Fractal;
import linework.drawing.lsystem.Motion;
import linework.drawing.lsystem.Piece.Part;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.drawing.view.Camera.Target;
import linework.features.preview.Previewed;
import linework.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds a fractal's tables to the turtle, which draws the same gram line by line. */
class FractalStrokesTest {
  private static final View VIEW = new View(200, 150, 1, 0, 90, false, null);
  private static final Area SCREEN = new Area(0, 0, 200, 150);

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void showsTheLinesAndNearlyThePixelsOfTheExpansion(long seed) throws Exception {
    String code = withManyLines(new RandomGrams(seed).program());
    Scene expanded = run(code, Settings.COMMAND_LINE);
    Scene tabled = tabled(code);
    Fractal fractal = fractalOf(tabled);
    int count = expanded.strokeCount();
    Bounds box = expanded.bounds(0, count);
    assertThat(fractal.lines()).as(code).isEqualTo(count);
    assertThat(fractal.box())
        .as(code)
        .containsExactly(
            new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()},
            within(box.size() * 1e-3));

    Random random = new Random(seed);
    for (double zoom : new double[] {0.5, 7, 300}) {
      int near = random.nextInt(count);
      Target target =
          new Target(expanded.x(near, 0), expanded.y(near, 0), 0, box.size() / zoom / 1.0123);
      showsTheSameLines(expanded, fractal, target, zoom == 7 ? near + 1 : count, code);
      Camera camera = VIEW.aimedAt(target).camera();
      showsNearlyTheSamePixels(png(expanded, camera), png(tabled, camera), code);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void hasTheColoursOfTheExpansion(long seed) {
    String code = withManyLines(new RandomGrams(seed).coloredProgram());
    Scene expanded = run(code, Settings.COMMAND_LINE);
    Fractal fractal = fractalOf(tabled(code));
    int count = expanded.strokeCount();
    assertThat(fractal.colors().distinct().sorted().toArray())
        .as(code)
        .isEqualTo(expanded.colors(0, count).distinct().sorted().toArray());
    Target whole = new Target(0, 0, 0, 4.0123 * expanded.bounds(0, count).size());
    showsTheSameLines(expanded, fractal, whole, count, code);
  }

  /**
   * Each of a dragon's lines is 1 long, and starts where the last ended, to the last of 40 digits.
   */
  @ParameterizedTest
  @ValueSource(strings = {"90", "83.7"})
  void findsALineAmongTenToTheSixty(String angle) {
    Fractal dragon = fractalOf(tabled(Previewed.dragon("draw(dragon, 200);").replace("90", angle)));
    assertThat(dragon.lines()).isEqualTo(BigInteger.TWO.pow(200));
    // Here the two halves meet, so the ends come from sums that have no term in common.
    BigInteger middle = BigInteger.TWO.pow(199);
    Motion joint = dragon.startOf(dragon.pathTo(middle));
    List<Offset> terms = Offset.termsOf(joint.x(), joint.y(), 1e-9);
    Target target =
        new Target(terms.get(0).x(), terms.get(0).y(), 0, 3, terms.subList(1, terms.size()));
    List<double[]> meeting = new ArrayList<>();
    new FractalStrokes(dragon, middle.add(BigInteger.ONE))
        .readLines(VIEW.viewport(target, 1), (ends, rgb, path) -> meeting.add(ends));

    double[] before = meeting.get(meeting.size() - 2);
    double[] after = meeting.get(meeting.size() - 1);
    assertThat(new double[] {before[2], before[3], after[0], after[1]})
        .containsExactly(new double[] {100, 75, 100, 75}, within(1e-3));
    assertThat(Math.hypot(after[2] - 100, after[3] - 75)).isCloseTo(50, within(1e-3));
    List<Part> picked =
        new FractalStrokes(dragon, dragon.lines())
            .pick(VIEW.viewport(target, 1), (100 + after[2]) / 2, (75 + after[3]) / 2)
            .orElseThrow();
    assertThat(dragon.linesBefore(picked)).isEqualTo(middle);
  }

  @Test
  void aTrunkStaysStillAmongItsTwigs() {
    Fractal tree =
        fractalOf(
            tabled(
                """
        gram g = { alphabet: [T, F, l, s], init: 'l T', rules: { 'T' -> 'F l s T', 'F' -> move(1), 'l' -> lturn(30), 's' -> scale(0.1) } }
        main() { draw(g, 40); }"""));
    // A quarter of the way along the first line, whose slope is 30 degrees.
    Motion on =
        tree.startOf(tree.pathTo(BigInteger.ZERO)).then(Motion.forward(0.25), tree.digits());
    List<Offset> terms = Offset.termsOf(on.x(), on.y().add(new BigDecimal("1e-30")), 1e-40);
    Target target =
        new Target(terms.get(0).x(), terms.get(0).y(), 0, 15e-30, terms.subList(1, terms.size()));
    List<double[]> seen = new ArrayList<>();
    new FractalStrokes(tree, tree.lines())
        .readLines(VIEW.viewport(target, 1), (ends, rgb, path) -> seen.add(ends));

    assertThat(seen).hasSize(1);
    double[] line = seen.get(0);
    double yInTheMiddle = line[1] + (100 - line[0]) / (line[2] - line[0]) * (line[3] - line[1]);
    assertThat(yInTheMiddle).isCloseTo(85, within(1e-3));
  }

  @Test
  void scalesThatUndoEachOtherDoSoAtAnyDepth() {
    Fractal line =
        fractalOf(
            tabled(
                """
        gram g = { alphabet: [F, a, b], init: 'F', rules: { 'F' -> 'a b F F', 'F' -> move(1), 'a' -> scale(0.1), 'b' -> scale(10) } }
        main() { draw(g, 100); }"""));
    assertThat(line.box()).containsExactly(0, 0, 0x1p100, 0);
  }

  private static String withManyLines(String program) {
    int depth = 3;
    while (fractalOf(tabled(program.formatted(depth))).whole().count < 8_000) {
      depth++;
    }
    return program.formatted(depth);
  }

  private static void showsTheSameLines(
      Scene expanded, Fractal fractal, Target target, int upTo, String code) {
    List<double[]> seen = new ArrayList<>();
    List<Integer> colors = new ArrayList<>();
    List<List<Part>> paths = new ArrayList<>();
    assertThat(
            new FractalStrokes(fractal, BigInteger.valueOf(upTo))
                .readLines(
                    VIEW.viewport(target, 1),
                    (ends, rgb, path) ->
                        seen.add(ends) && colors.add(rgb) && paths.add(path.get())))
        .isTrue();
    double scale = SCREEN.height() / target.height();
    int next = 0;
    for (int stroke = 0; stroke < upTo; stroke++) {
      double[] ends = new double[4];
      for (int point = 0; point < 2; point++) {
        ends[2 * point] = SCREEN.middleX() + (expanded.x(stroke, point) - target.x()) * scale;
        ends[2 * point + 1] = SCREEN.middleY() - (expanded.y(stroke, point) - target.y()) * scale;
      }
      if (Clipper.meets(SCREEN, ends)) {
        List<Part> path = paths.get(next);
        int rgb = colors.get(next);
        double[] found = seen.get(next++);
        double off =
            Math.hypot(found[0] - ends[0], found[1] - ends[1])
                + Math.hypot(found[2] - ends[2], found[3] - ends[3]);
        boolean same =
            off < 1e-3
                && rgb == expanded.color(stroke)
                && fractal.startOf(path).color() == rgb
                && fractal.linesBefore(path).intValue() == stroke
                && path.get(path.size() - 1).use.span().place() == expanded.place(stroke);
        assertThat(same).as("stroke %d of %s", stroke, code).isTrue();
      }
    }
    assertThat(seen).as(code).hasSize(next);
  }

  /** A speck stands for lines up to half a pixel away, which shows in the shades of an edge. */
  private static void showsNearlyTheSamePixels(BufferedImage a, BufferedImage b, String code) {
    int most = 0;
    double ink = 0;
    double difference = 0;
    for (int y = 0; y < a.getHeight(); y++) {
      for (int x = 0; x < a.getWidth(); x++) {
        ink += 255 - (a.getRGB(x, y) & 255);
        int shades = Math.abs((a.getRGB(x, y) & 255) - (b.getRGB(x, y) & 255));
        difference += shades;
        most = Math.max(most, shades);
      }
    }
    assertThat(most).as(code).isLessThan(128);
    assertThat(difference).as(code).isLessThan(ink / 4);
  }

  private static BufferedImage png(Scene scene, Camera camera) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Export.write(
        scene,
        Format.PNG,
        Options.DEFAULT.withCamera(camera).withSize(new Size(200, 150)).withStrokeWidth(1.0),
        out);
    return ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
  }

  /** With a limit of one stroke, even a small gram is kept as a fractal. */
  private static Scene tabled(String code) {
    return run(code, Settings.COMMAND_LINE.keepingFractals().withLimit(Limit.STROKES, 1));
  }

  private static Fractal fractalOf(Scene scene) {
    return Objects.requireNonNull(scene.fractal(0, 1));
  }

  private static Scene run(String code, Settings settings) {
    Run run = Run.of(Recording.analysis("frac", code), settings);
    Recorder recorder = new Recorder(run.program().stage());
    assertThat(run.start(recorder).await().failure()).as(code).isNull();
    return recorder.scene();
  }
}
