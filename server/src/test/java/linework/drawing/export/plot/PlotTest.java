package linework.drawing.export.plot;

import static linework.drawing.export.Sketches.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import linework.app.cli.Shell;
import linework.backend.cpp.Prerequisites;
import linework.compiler.languages.Languages;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.Sketches;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.features.compare.ink.ByDistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotTest {
  private static final String SHADES =
      """
      int main() {
        int shade = 0;
        repeat 120 { setPenColor((shade, 0, 200)); forward(1.0); rotate("left", 3); shade = shade + 1; }
        setPenColor((0, 255, 0));
        forward(0.1);
        return 0;
      }
      """;

  @TempDir Path folder;

  @Test
  void squaresDrawTheirSharedSidesOnce() throws Exception {
    Plot plot =
        plot(
            "frac",
            """
            gram panes = { alphabet: [Pane, F, l], init: 'Pane l Pane l Pane l Pane',
              rules: { 'Pane' -> 'F l F l F l F l', 'F' -> move(10), 'l' -> lturn(90) } }
            main() { draw(panes, 1); }
            """);

    assertThat(plot.drawn()).isCloseTo(12 * 95, within(0.01));
    assertThat(plot.paths()).hasSize(2);
  }

  @Test
  void aStraightRunIsOneLineWithNoDotOnIt() throws Exception {
    Recorder drawing = path(0, 0, 1, 0, 2, 0, 2, 0, 3, 0, 4, 0, 4, 0);
    drawing.line(2.5, 0, 0, 2.5, 0, 0, 0, 0);

    assertThat(Plot.of(drawing.scene()).svg())
        .containsOnlyOnce("<path")
        .contains("M10 105L287 105\"");
  }

  @Test
  void aDotThatStandsAloneStays() throws Exception {
    Recorder drawing = path(0, 0, 4, 0);
    drawing.line(2, 1, 0, 2, 1, 0, 0, 0);
    drawing.line(2, 1, 0, 2, 1, 0, 0, 0);

    assertThat(Plot.of(drawing.scene()).svg()).containsOnlyOnce("M148.5 70.375L148.51 70.375\"");
  }

  @Test
  void aCurveIsDrawnOnceAndStaysACurve() throws Exception {
    Recorder screen = new Recorder(Sketches.SCREEN);
    screen.curve(10, 10, 20, 90, 80, 90, 90, 10, 0, 0);
    screen.curve(90, 10, 80, 90, 20, 90, 10, 10, 0, 0);
    screen.curve(10, 10, 20, 90, 80, 90, 90, 10, 0, 0);
    screen.curve(10, 10, 20, 50, 80, 50, 90, 10, 0, 0);
    screen.curve(90, 10, 190, 10, 190, 90, 90, 10, 0, 0);
    screen.curve(90, 10, 190, 90, 190, 10, 90, 10, 0, 0);
    Plot plot = Plot.of(screen.scene());

    assertThat(plot.paths()).singleElement().satisfies(path -> assertThat(path.nodes()).hasSize(4));
    assertThat(plot.svg().split("C", -1)).hasSize(4);
    assertThat(ByDistance.matches(plot.ink(), plot.wanted(), 0.05)).isTrue();
  }

  @Test
  void straightCurvesOverlapAsLinesDoUnlessTheyOvershoot() throws Exception {
    Recorder screen = new Recorder(Sketches.SCREEN);
    Sketches.straight(screen, 0, 0, 90, 30);
    screen.curve(180, 60, 120, 40, 150, 50, 30, 10, 0, 0);
    assertThat(Plot.of(screen.scene()).ink().segments()).hasSize(1);

    screen.curve(50, 90, 10, 90, 190, 90, 60, 90, 0, 0);
    Plot plot = Plot.of(screen.scene());
    assertThat(ByDistance.matches(plot.ink(), plot.wanted(), 0.05)).isTrue();
  }

  @Test
  void aLineInTwoColoursIsDrawnByEachPen() throws Exception {
    Recorder drawing = new Recorder(Sketches.SPACE);
    drawing.line(0, 0, 0, 0, 0, 2, 0xFF0000, 0);
    drawing.line(0, 0, 1, 0, 0, 3, 0x0000FF, 0);

    Plot two = Plot.of(drawing.scene());
    assertThat(ByDistance.matches(two.ink(), two.wanted(), 0.05)).isTrue();
    assertThat(Plot.of(drawing.scene(), 1).ink().segments()).hasSize(1);
  }

  @Test
  void nearColoursShareAPenAndARareOneKeepsItsOwn() throws Exception {
    Plot plot = plot("firefly3d", SHADES);

    assertThat(plot.layers()).hasSize(8).allMatch(layer -> layer.paths().size() == 1);
    assertThat(plot.layers().get(7).color()).isEqualTo(0x00FF00);
  }

  @Test
  void hatchingGoesToAndFroWhateverItsOrderAndSpacing() throws Exception {
    List<Integer> rows = new ArrayList<>(IntStream.range(0, 70).boxed().toList());
    Collections.shuffle(rows, new Random(1));
    Recorder drawing = path();
    rows.forEach(
        row -> drawing.line(0, row + Math.sin(row) / 3, 0, 277, row + Math.sin(row) / 3, 0, 0, 0));

    assertThat(Plot.of(drawing.scene()).travel()).isCloseTo(69 + Math.sin(69) / 3, within(0.01));
  }

  @Test
  void aLoopIsEnteredAtTheCornerNearestToItsNeighbour() throws Exception {
    Recorder drawing = path(0, 0, 100, 0, 100, 100, 0, 100, 0, 0);
    drawing.line(277, 0, 0, 277, 100, 0, 0, 0);
    drawing.line(277, 100, 0, 103, 104, 0, 0, 0);

    assertThat(Plot.of(drawing.scene()).travel()).isCloseTo(5, within(0.01));
  }

  @Test
  void aScatterOfLinesGetsTheSameShortRouteEveryTime() throws Exception {
    Random random = new Random(2);
    Recorder drawing = path();
    for (int i = 0; i < 400; i++) {
      double x = random.nextDouble(100);
      double y = random.nextDouble(100);
      drawing.line(x, y, 0, x + random.nextDouble(-5, 5), y + random.nextDouble(-5, 5), 0, 0, 0);
    }
    Plot plot = Plot.of(drawing.scene());

    assertThat(plot.travel()).isLessThan(0.8 * plot.nearestEndTravel());
    assertThat(Plot.of(drawing.scene()).svg()).isEqualTo(plot.svg());
  }

  @Test
  void aPlotCanBeStoppedAfterItsStrokesAreRead() {
    Options stopped =
        Options.DEFAULT
            .withPaper(Sketches.A4)
            .withProgress(
                fraction -> {
                  if (fraction > 0.4 && fraction < 1) {
                    throw new CancellationException();
                  }
                });

    assertThatThrownBy(() -> Sketches.bytes(zigzag(20_000), Format.SVG, stopped))
        .isInstanceOf(CancellationException.class);
  }

  /** In one path, these lines take 13 MB. */
  @Test
  void libxml2OpensAPlotOfAVeryLongPath() throws Exception {
    byte[] svg =
        Sketches.bytes(zigzag(800_000), Format.SVG, Options.DEFAULT.withPaper(Sketches.A4));
    assertThat(svg.length).isGreaterThan(11_000_000);
    Path file = Files.write(folder.resolve("long.svg"), svg);
    Process xmllint;
    try {
      xmllint =
          new ProcessBuilder("xmllint", "--noout", file.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      throw Prerequisites.skipOutsideCi("install xmllint, from libxml2-utils", missing);
    }
    assertThat(xmllint.getInputStream()).isEmpty();
    assertThat(xmllint.waitFor()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a4                            | 210   | 297
          A4 --orientation landscape    | 297   | 210
          a0 --orientation portrait     | 841   | 1189
          a6                            | 105   | 148
          legal --orientation auto      | 215.9 | 355.6
          tabloid --orientation landscape | 431.8 | 279.4
          300x200.5                     | 300   | 200.5
          300x200 --orientation landscape | 300 | 200
          """)
  void aTallDrawingGetsTheSheetThatIsAskedFor(String flags, String width, String height)
      throws Exception {
    Shell.Result result =
        new Shell(folder)
            .write("a.ff", "1 on [1, 4]")
            .run("render a.ff -o - --format svg --paper " + flags);

    assertThat(result.out()).contains("width=\"" + width + "mm\" height=\"" + height + "mm\"");
  }

  @Test
  void theCommandSaysWhatThePlotCosts() throws Exception {
    Shell shell = new Shell(folder).write("a.ff3d", SHADES);
    shell.write("a.ff", "1 on [1, 0] 1 off [0, 1] 1 on [-1, 0]");

    assertThat(shell.run("render a.ff -o a.svg --paper 520x520").err())
        .isEqualTo("note: 1 pen, 2 lifts, 1.00 m drawn and 0.50 m travelled with the pen up\n");
    assertThat(shell.run("render a.ff3d -o a.svg --paper a4 --pens 3").err()).contains("3 pens");
  }

  /** Rows of teeth, so that no node is needless and no line lies on another. */
  private static Recorder zigzag(int lines) {
    double[] points = new double[2 * lines + 2];
    for (int i = 0; i <= lines; i++) {
      int row = i / 1000;
      points[2 * i] = row % 2 == 0 ? i % 1000 : 1000 - i % 1000;
      points[2 * i + 1] = row + (i % 2) * 0.7;
    }
    return path(points);
  }

  private static Plot plot(String language, String program) throws Exception {
    Scene scene = Plot.drawnBy(Languages.withId(language).orElseThrow(), program);
    return Plot.of(scene);
  }
}
