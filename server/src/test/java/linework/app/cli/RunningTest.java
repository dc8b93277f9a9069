package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static linework.drawing.export.Decoding.inked;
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

/** The commands that run programs. */
class RunningTest {
  private static final String GRAMS =
      """
      gram row = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F', 'F' -> move(1) } }
      gram post = { alphabet: [F, l], init: 'l F', rules: { 'F' -> 'F F', 'F' -> move(1), 'l' -> lturn(90) } }
      """;

  /** A post that moves one pixel to the right every 100 ms, for ever. */
  private static final String WALK =
      "int main() { int x; while (1) { draw([lineXY(x, 100, x, 200)]); pause(100); clear(); x++; } }";

  private Shell shell;

  @BeforeEach
  void open(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @Test
  void aGramThatIsDrawnTwiceGetsTwoFiles() throws IOException {
    shell.write("a.frac", GRAMS + "main() { draw(row, 1); draw(row, 2); }");
    shell.run("run a.frac");
    assertThat(shell.names()).containsExactly("a.frac", "row-1.bmp", "row.bmp");
  }

  @Test
  void runSavesEachPictureUnderItsName() throws IOException {
    shell.write("art/two.frac", GRAMS + "main() { draw(row, 2); grow(post, 3); print(7); }");
    assertThat(shell.run("run art/two.frac")).isEqualTo(new Shell.Result(0, "7\n", ""));
    assertThat(shell.names()).containsExactly("art", "row.bmp", "two.gif");
    BufferedImage row = image("row.bmp");
    assertThat(row.getWidth()).isEqualTo(2000);
    assertThat(row.getHeight()).isEqualTo(2000);
    assertThat(row.getRGB(1000, 1000)).isEqualTo(Decoding.BLACK);
    var grown = Decoding.gif(shell.bytes("two.gif"));
    assertThat(grown.delays()).containsExactly(50, 50, 50);
    assertThat(grown.frames())
        .extracting(frame -> inked(frame).height)
        .containsExactly(464, 924, 1844);
  }

  @Test
  void renderSaysWhichPicturesItLeftOut() throws IOException {
    shell.write("a.frac", GRAMS + "main() { grow(row, 2); draw(post, 1); }");
    assertThat(shell.run("render a.frac -o a.svg").err())
        .contains("2 pictures (1 `row`, 2 `post`)", "only 2 `post`");
    assertThat(shell.run("render a.frac -o a.gif --size 50").err()).contains("only 1 `row`");
    assertThat(shell.run("render a.frac -o a.svg --picture row").err()).isEmpty();
    assertThat(shell.text("a.svg")).contains("<title>row</title>");
  }

  @Test
  void renderSaysWhyAndWhereNothingShows() throws IOException {
    shell.write("a.ff3d", "int main() {\nsetPen(false);\nforward(1.0); return 0; }");
    var result = shell.run("render a.ff3d -o a.svg");
    assertThat(result.status()).isZero();
    assertThat(result.err()).startsWith("a.ff3d:2:1: note: the pen is up for every move");
  }

  @Test
  void renderCutsAnEndlessAnimationAndSaysSo() throws IOException {
    var result = shell.write("a.cv", WALK).run("render a.cv -o a.svg");
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("cut after 10000 ms");
    assertThat(shell.text("a.svg")).contains("viewBox=\"0 0 1440 900\"", "M99 800");
    assertThat(shell.run("render a.cv -o a.gif --duration 300 --size 144").err()).isEmpty();
    var gif = Decoding.gif(shell.bytes("a.gif"));
    assertThat(gif.delays()).containsExactly(10, 10, 10);
    assertThat(gif.frames().get(0).getHeight()).isEqualTo(90);
  }

  @Test
  void aStillCanBeTakenAtAnyTimeInBoundedMemory() throws IOException {
    shell.write("a.cv", WALK);
    for (int frame : new int[] {0, 4, 5, 6, 500}) {
      assertThat(shell.run("render a.cv -o a.svg --max-strokes 20 --at " + 100 * frame).status())
          .isZero();
      assertThat(shell.text("a.svg")).contains("M" + frame + " 800");
    }
    var gif = shell.run("render a.cv -o a.gif --size 16 --max-strokes 20");
    assertThat(gif.status()).isEqualTo(3);
    assertThat(gif.err()).contains("error[limit]", "--duration", "--max-strokes");
  }

  @Test
  void aStillIsTheLastFrameThatIsNotEmpty() throws IOException {
    shell.write(
        "a.cv", "int main() { draw([lineXY(5, 0, 9, 9)]); while (1) { pause(100); clear(); } }");
    shell.run("render a.cv -o a.svg --max-strokes 20");
    assertThat(shell.text("a.svg")).contains("M5 900");
  }

  @Test
  void aFailedRunStillWritesItsDrawing() throws IOException {
    var result =
        shell.write("a.ff", "1 on [1, 0]\n1 on [0, 0]").run("render a.ff -o a.png --size 100");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).startsWith("a.ff:2:").contains("error[zero-direction]");
    assertThat(inked(image("a.png")).width).isGreaterThan(90);
  }

  @Test
  void aProgramWithErrorsLeavesTheOldFile() throws IOException {
    assertThat(
            shell.write("a.ff", "1 on").write("a.svg", "old").run("render a.ff -o a.svg").status())
        .isEqualTo(1);
    assertThat(shell.text("a.svg")).isEqualTo("old");
  }

  @ParameterizedTest
  @CsvSource({"clear();, 2", "clear(); pause(9);, 2", "pause(9); clear();, 0", "pause(0);, 0"})
  void aTargetNeedsInkThatStaysToBeSeen(String then, int status) throws IOException {
    shell.write("a.cv", "int main() { draw(circle(9, (9, 9))); " + then + " }");
    assertThat(shell.run("render a.cv -o a.target.trace").status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /* Nothing. */          | a.target.trace              | 2 | nothing is drawn
          1 off [1, 0]            | a.target.trace --picture 1  | 2 | nothing is drawn
          1 on [1, 0] 1 on [0, 0] | a.target.trace              | 3 | the run failed
          1 on [1, 0]             | a.target.txt --format trace | 2 | is no name for
          """)
  void whatCannotBeATargetReplacesNone(String program, String out, int status, String why)
      throws IOException {
    shell.write("a.ff", program).write("a.target.trace", "old").write("a.target.txt", "old");
    var result = shell.run("render a.ff -o " + out);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(why);
    assertThat(shell.text("a.target.trace") + shell.text("a.target.txt")).isEqualTo("oldold");
    assertThat(shell.names()).containsExactly("a.ff", "a.target.trace", "a.target.txt");
  }

  @Test
  void aRunThatFailsBeforeItDrawsLeavesTheOldFile() throws IOException {
    var result =
        shell.write("a.ff", "1 on [0, 0]").write("a.svg", "old").run("render a.ff -o a.svg");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("error[zero-direction]", "a.svg is left as it was");
    assertThat(shell.text("a.svg")).isEqualTo("old");
    assertThat(shell.names()).containsExactly("a.ff", "a.svg");
  }

  @Test
  void theSeedDecidesRandomNumbers() throws IOException {
    shell.write("a.cv", "int main() { print(random(1000000000)); }");
    assertThat(shell.run("run a.cv --seed 7"))
        .isEqualTo(shell.run("run a.cv --seed=7"))
        .isNotEqualTo(shell.run("run a.cv"));
  }

  @Test
  void onlyAPersonGetsHintsAndWarningsFromRun() throws IOException {
    shell.write("a.ff", "root = sqrt 2 1 on [1, 0]");
    assertThat(shell.run("run a.ff")).isEqualTo(new Shell.Result(0, "", ""));
    assertThat(shell.onTerminal(false).run("run a.ff").err())
        .contains("warning[", "linework preview");
  }

  @Test
  void aTextProgramHasRealFilesAndItsOwnStatus() throws IOException {
    shell
        .write("log", "one\n")
        .write("a.str", "main(^) -> # { open(\"out\"; \"log\"); write(read()); -> 7; }");
    assertThat(shell.feeding("two\n".getBytes(UTF_8)).run("run a.str").status()).isEqualTo(7);
    assertThat(shell.text("log")).isEqualTo("one\ntwo");
  }

  @Test
  void limitsCanBeChanged() throws IOException {
    shell.write("a.ff", "n = 9 while n > 0 { 1 on [1, 0] n = n - 1 }");
    assertThat(shell.run("run a.ff --max-strokes 8").err())
        .contains("error[limit]", "--max-strokes");
    assertThat(shell.run("render a.ff -o a.svg --max-strokes 9").status()).isZero();
    shell.write("a.str", "main(^) -> ^ { <1> { write(\"y\"); } }");
    assertThat(shell.run("run a.str --max-output 1K").out()).hasSize(1024);
  }

  private BufferedImage image(String name) throws IOException {
    return Decoding.image(shell.bytes(name));
  }
}
