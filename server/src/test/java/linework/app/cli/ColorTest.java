package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The colours of flat drawings, through the command line. */
class ColorTest {
  private static final int RED = 0xFF0000;
  private static final int BLUE = 0x0000FF;
  private static final String CORNER = "1 on [1, 0]\ncolor(255, 0, 0)\n1 on [0, 1]\n";

  /** Three Koch curves in a row. The first is black, and the second leaves the turtle blue. */
  private static final String KOCH =
      """
      gram g = { alphabet: [F, S, R, l, r, red, blue], init: 'S R S', rules: {
        'S' -> 'F', 'R' -> 'red F blue', 'F' -> 'F l F r r F l F', 'F' -> move(1), 'l' -> lturn(60), 'r' -> rturn(60),
        'red' -> color(255, 0, 0), 'blue' -> color(0, 0, 255) } }
      main() { draw(g, 40); }
      """;

  private Shell shell;

  @BeforeEach
  void makeShell(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @ParameterizedTest
  @CsvSource({"png, white, 0x000000", "png, black, 0xFFFFFF", "gif, white, 0x000000"})
  void aFractalThatIsNeverExpandedHasItsColours(String format, String background, int plain)
      throws IOException {
    shell.write("g.frac", KOCH);
    render("g.frac --size 300x60 --stroke-width 3 --background " + background + " -o g." + format);
    BufferedImage image = frame("g." + format, 0);
    assertThat(pixels(image, 20, 95)).contains(plain).doesNotContain(RED, BLUE);
    assertThat(pixels(image, 110, 190)).contains(RED).doesNotContain(plain, BLUE);
    assertThat(pixels(image, 205, 280)).contains(BLUE).doesNotContain(plain, RED);
  }

  @Test
  void aGifHasTheColoursOfEveryFrame() throws IOException {
    shell.write(
        "a.cv",
        """
        int main() {
          color(255, 0, 0); draw(circle(300, (720, 450))); pause(100); clear();
          color(0, 0, 255); draw([lineXY(0, 0, 1440, 900)]); pause(100);
        }""");
    render("a.cv --size 144x90 --stroke-width 3 -o a.gif");
    assertThat(pixels(frame("a.gif", 0), 0, 144)).contains(RED).doesNotContain(BLUE);
    assertThat(pixels(frame("a.gif", 1), 0, 144)).contains(BLUE).doesNotContain(RED);
  }

  @Test
  void eachColourHasAPathAndAPen() throws IOException {
    shell.write("a.ff", CORNER);
    render("a.ff -o a.svg");
    assertThat(shell.text("a.svg")).containsSubsequence("stroke=\"#000000\"", "stroke=\"#ff0000\"");
    render("a.ff --paper a4 -o a.svg");
    assertThat(shell.text("a.svg")).contains("1 black", "2 red");
  }

  @Test
  void aLevelCanBeSetWithinItsRange() throws IOException {
    shell.write("g.frac", KOCH.replace("40", "1"));
    List<String> words = List.of("render", "g.frac", "-o", "g.trace", "--set");
    assertThat(shell.run(with(words, "g red green=16")).status()).isZero();
    assertThat(shell.text("g.trace")).contains("line 1 0 2 0 #ff1000\n");
    assertThat(shell.run(with(words, "g red green=256")).err()).contains("must be at most 255");
    assertThat(shell.run(with(words, "g red green=-1")).err()).contains("must be at least 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ff | color(255, 0, 0) 1 on [0, 1]
      cv | int main() { color(255, 0, 0); draw(circle(300, (720, 450))); }
      frac | gram g = { alphabet: [F, c], init: 'c F', rules: { 'F' -> 'F F', 'F' -> move(1), 'c' -> color(255, 0, 0) } } main() { draw(g, 1); }
      """)
  void aRecordedTargetIsComparedInColour(String extension, String text) throws IOException {
    String file = "a." + extension;
    shell.write(file, text);
    render(file + " -o a.target.trace");
    assertThat(shell.run("compare " + file).status()).isZero();

    shell.write(file, text.replace("255", "200"));
    assertThat(shell.run("compare " + file).out())
        .contains(
            "Only the colour differs: line 1 draws in (200, 0, 0) where the target has (255, 0, 0).");

    shell.write("a.exercise.json", "{\"allow\": [\"colors\"]}");
    assertThat(shell.run("compare " + file).status()).isZero();
  }

  @Test
  void aFlatDrawingThatChoosesColoursIsHeldToThoseInSpace() throws IOException {
    shell.write("a.target.trace", "line 0 0 0 1 0 0 #000000\nline 1 0 0 1 1 0 #ff0000\n");
    assertThat(shell.write("a.ff", CORNER).run("compare a.ff").status()).isZero();
    assertThat(shell.write("a.ff", CORNER.replace("255", "9")).run("compare a.ff").status())
        .isOne();
    assertThat(shell.write("a.ff", CORNER.replace("255", "0")).run("compare a.ff").status())
        .isZero();
  }

  private void render(String arguments) {
    Shell.Result result = shell.run("render " + arguments);
    assertThat(result.status()).as(result.err()).isZero();
  }

  private static List<String> with(List<String> words, String last) {
    return Stream.concat(words.stream(), Stream.of(last)).toList();
  }

  private BufferedImage frame(String file, int index) throws IOException {
    try (var input = ImageIO.createImageInputStream(new ByteArrayInputStream(shell.bytes(file)))) {
      ImageReader reader = ImageIO.getImageReaders(input).next();
      reader.setInput(input);
      return reader.read(index);
    }
  }

  /** The colours of some columns. */
  private static List<Integer> pixels(BufferedImage image, int left, int right) {
    int width = Math.min(right, image.getWidth()) - left;
    return IntStream.of(image.getRGB(left, 0, width, image.getHeight(), null, 0, width))
        .map(argb -> argb & 0xFFFFFF)
        .distinct()
        .boxed()
        .toList();
  }
}
