package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import linework.drawing.export.Decoding;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file shows the program's ink, or a note says what it lacks. */
class LostInkTest {
  private static final String SQUARE =
      "int main() { setPenColor((%s)); repeat 4 { forward(1.0); rotate(\"left\", 90); } return 0; }";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "gif", "svg"})
  void inkInThePapersColourIsDrawnAsBlackIs(String format) throws IOException {
    assertThat(square("255, 250, 255", format, "white"))
        .isEqualTo(square("0, 0, 0", format, "white"));
    assertThat(square("0, 0, 128", format, "navy"))
        .isEqualTo(square("255, 255, 255", format, "navy"));
    assertThat(square("255, 255, 200", format, "white"))
        .isNotEqualTo(square("0, 0, 0", format, "white"));
  }

  @Test
  void fittingTheInkShowsWhatLiesOffTheCanvas() throws IOException {
    shell.write("a.cv", "int main() { draw([lineXY(-20000, 0, 20000, 40000)]); }");
    assertThat(shell.run("render a.cv -o a.svg --fit ink --size 100").err()).isEmpty();
    assertThat(shell.text("a.svg")).contains("viewBox=\"0 0 100 100\"", "M4 96C", " 96 4\"");
    assertThat(shell.run("render a.cv -o a.svg --fit ink --paper 100x100").err())
        .contains("0.11 m drawn")
        .doesNotContain("off the canvas");
  }

  @Test
  void whiteStaysWhiteWithNoPaperAndKeepsItsOwnPenInAPlot() throws IOException {
    square("255, 255, 255", "svg", "transparent");
    assertThat(shell.text("a.svg")).contains("stroke=\"#ffffff\"");
    shell.write(
        "a.ff3d", SQUARE.formatted("255, 255, 255").replace("{ set", "{ forward(1.0); set"));
    shell.run("render a.ff3d -o a.svg --paper a4");
    assertThat(shell.text("a.svg"))
        .contains("\"1 black\" stroke=\"#000000\"", "\"2 white\" stroke=\"#000000\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.gif", "a.gif --background transparent"})
  void theThinnestStrokeStillShows(String output) throws IOException {
    shell
        .write("a.ff", "1 on [1, 0]")
        .run("render a.ff --size 50 --stroke-width 0.0001 -o " + output);
    BufferedImage image = Decoding.image(shell.bytes(output.substring(0, 5)));
    assertThat(image.getRGB(25, 25)).isNotEqualTo(image.getRGB(0, 0));
  }

  @Test
  void aPlotsDotsHaveALengthInsideTheMargin() throws IOException {
    shell
        .write("a.ff", "0.0 on [1, 0]  1 off [1, 0]  0.0 on [1, 0]")
        .run("render a.ff -o a.svg --paper a4");
    assertThat(shell.text("a.svg")).contains("M10 105L10.01 105\"", "M287 105L286.99 105\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          draw([lineXY(100,100,100,1800)]); draw(circle(200,(720,1200))); | a.svg --paper a4 | 73% of the ink is off the canvas
          draw([lineXY(0, 9, 1440, 9), lineXY(-5, 9, -5, 9)]);            | a.png            | under 1% of the ink is off
          draw([lineXY(-9, 9, 9, 9)]); pause(50); clear(); draw([lineXY(0, 9, 18, 9)]); | a.gif --size 20 | 25% of the ink is off
          draw(circle(9, (50, 50))); pause(1); clear(); pause(100);       | a.gif --size 20  | shorter frames with 4 strokes are left out
          draw(circle(9, (50, 50))); pause(100); clear(); pause(100);     | a.png --at 150   | no stroke to show at 150 ms
          draw(circle(9, (50, 50))); pause(100); clear(); pause(100);     | a.gif --at 150   | no stroke to show at 150 ms
          print(1);                                                       | a.trace          | a.trace is blank
          """)
  void aNoteSaysWhatIsLeftOut(String code, String output, String words) throws IOException {
    var result = shell.write("a.cv", "int main() { " + code + " }").run("render a.cv -o " + output);
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains(words);
  }

  @Test
  void inkOnTheEdgeOfTheCanvasOrInALaterFrameIsNotLost() throws IOException {
    shell.write(
        "a.cv",
        "int main() { draw([lineXY(0, 0, 1440, 0)]); pause(1); draw([(9, 800)(20, 920)(80, 920)(90, 800)]); pause(100); }");
    assertThat(shell.run("render a.cv -o a.gif --size 20").err()).isEmpty();
  }

  @Test
  void runSaysThatAPictureItSavesIsBlank() throws IOException {
    shell.write(
        "a.frac",
        "gram g = { alphabet: [X, F], init: 'X', rules: { 'X' -> 'F X', 'F' -> move(1) } } main() { draw(g, 0); }");
    assertThat(shell.run("run a.frac").err()).contains("g.bmp is blank");
  }

  @Test
  void aGifOfAFlatDifferenceIsAStill() throws IOException {
    shell.write("a.ff", "1 on [1, 0]").write("key.ff", "1 on [0, 1]");
    shell.run("compare a.ff --target key.ff -o a.gif");
    assertThat(Decoding.gif(shell.bytes("a.gif")).frames()).hasSize(1);
  }

  private byte[] square(String color, String format, String background) throws IOException {
    shell.write("a.ff3d", SQUARE.formatted(color));
    var result =
        shell.run("render a.ff3d --size 40 -o a." + format + " --background " + background);
    assertThat(result.err()).isEmpty();
    return shell.bytes("a." + format);
  }
}
