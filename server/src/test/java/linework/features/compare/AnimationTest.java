package linework.features.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import linework.app.cli.Shell;
import linework.base.source.Source;
import linework.compiler.languages.Languages;
import linework.run.PreviewLimits;
import linework.run.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnimationTest {
  private static final String ROLLING =
      "int main() { int x; while (1) { clear(); draw(circle(40, (x, 450))); pause(100); x = x + 9; } }";
  private static final String KOCH =
      """
      gram koch = { alphabet: [F, l, r], init: 'F', rules: {
        'F' -> 'F l F r r F l F', 'F' -> move(10), 'l' -> lturn(60), 'r' -> rturn(60) } }
      main() { %s; }
      """;

  private Shell shell;

  @BeforeEach
  void makeAFolder(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  /** A digit is a frame with a ball at that place, `_` a blank one, and brackets loop for ever. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          123     | 1_22_3_     | match
          123     | (123)       | match
          (123)   | 123         | match
          (123)   | 12312       | match
          (123)   | 1(23)       | match
          (123)   | 12(3)       | match
          (123)   | (231)       | match
          (1232)  | 12321       | match
          3       | 123         | match
          3       | (123)       | match
          (3_)    | 3           | match
          2       | 123         | differs
          (123)   | 3           | Frame 1 of 3 differs. The shape is right, but it is moved by (200, 0). The target is an animation
          (123)   | (1)         | Frame 2 of 3 is missing
          (123)   | (132)       | Frame 2 of 3 differs.
          123     | 231         | Frame 1 of 3 differs.
          (1232)  | (123)       | Frame 4 of 4 differs.
          12343   | 1234        | Frame 5 of 5 is missing
          123     | 1234        | Frame 4 is one too many: the target ends after 3 frames.
          (123)   | 1231231234  | Frame 10 is one too many: the target starts again after 3 frames.
          """)
  void theSamePicturesInTheSameOrderMatch(String target, String drawn, String said)
      throws Exception {
    shell.write("key.cv", program(target, 100)).write("a.cv", program(drawn, 3000));
    shell.write("key.trace", saved(program(target, 100)));
    assertThat(shell.run("compare a.cv --target key.trace").out()).contains(said);
    assertThat(shell.run("compare a.cv --target key.cv").out()).contains(said);
  }

  @Test
  void aFrameMayBeDrawnWithOtherStrokes() throws IOException {
    String each = "int main() { int i; for (i = 1; i < 9; i++) { %s pause(9); } }";
    shell.write("a.target.cv", each.formatted("draw([lineXY(0, 0, 100 * i, 0)]);"));
    shell.write(
        "a.cv",
        each.formatted(
            "draw([lineXY(100 * i, 0, 100 * i - 100, 0)]); pause(1); draw([lineXY(0, 0, 9, 0)]);"));
    assertThat(shell.run("compare a.cv").out()).isEqualTo("a.cv: match\n");
  }

  @Test
  void aFrameThatLastsNoTimeIsNotShownUnlessItIsTheLast() throws IOException {
    shell.write("key.cv", program("123", 100)).write("last.cv", program("3", 100));
    shell.write("a.cv", program("123", 0));
    assertThat(shell.run("compare a.cv --target key.cv").out()).contains("this is a still");
    assertThat(shell.run("compare a.cv --target last.cv").status()).isZero();
    shell.write("b.cv", program("1923", 7).replace("9, 450))); pause(7)", "9, 450))); pause(0)"));
    assertThat(shell.run("compare b.cv --target key.cv").status()).isZero();
  }

  @Test
  void aProgramThatEndsIsRunToItsEnd() throws IOException {
    String row =
        "int main() { int i; for (i = 0; i < 12; i++) { draw(circle(40, (100 * i, 9))); %s } %s }";
    shell
        .write("still.cv", row.formatted("", ""))
        .write("slow.cv", row.formatted("pause(1000);", ""));
    shell.write("wrong.cv", row.formatted("pause(1000);", "print(1 / (i - 12));"));
    assertThat(shell.run("compare slow.cv --target still.cv").out()).isEqualTo("slow.cv: match\n");
    assertThat(shell.run("compare wrong.cv --target slow.cv").out()).startsWith("wrong.cv: failed");
  }

  @Test
  void whatIsCutIsSaid() throws Exception {
    shell.write("a.cv", ROLLING).write("still.cv", program("1", 1));
    shell.write("saved.trace", saved(ROLLING)).run("render a.cv -o rendered.trace");
    assertThat(shell.run("compare a.cv --target saved.trace").out())
        .contains(": match", "only its first 100 frames were compared");
    assertThat(shell.run("compare a.cv --target rendered.trace").out())
        .contains(": match", "only its first 100 frames were compared");
    assertThat(shell.run("compare a.cv --target a.cv").out())
        .contains(": match", "only its first 2,000 frames were compared");
    assertThat(shell.run("compare a.cv --target still.cv").out())
        .contains(": failed", "cut at a limit", "no last frame");
  }

  @Test
  void aSavedAnimationOfTenSecondsIsNotTakenToBeCut() throws Exception {
    shell.write("a.target.trace", saved(program("12", 5000))).write("a.cv", program("123", 5000));
    assertThat(shell.run("compare a.cv").out()).contains("Frame 3 is one too many");
  }

  @Test
  void aGramGrowsFrameByFrame() throws IOException {
    shell.write("key.frac", KOCH.formatted("grow(koch, 3)")).run("render key.frac -o key.trace");
    shell.write("still.frac", KOCH.formatted("draw(koch, 3)"));
    shell.write("short.frac", KOCH.formatted("grow(koch, 2)"));
    assertThat(shell.run("compare key.frac --target key.trace").status()).isZero();
    assertThat(shell.run("compare still.frac --target key.trace").out()).contains("Frame 1 of 3");
    assertThat(shell.run("compare short.frac --target key.frac").out()).contains("Frame ", "of 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          draw(koch, 1); grow(koch, 2); draw(koch, 3)                | match
          draw(koch, 0); draw(koch, 1); grow(koch, 2); draw(koch, 3) | match
          draw(koch, 0); grow(koch, 2); draw(koch, 3)                | (25% missing, 0% extra). Picture 1 of 3 differs. All that
          draw(koch, 1); draw(koch, 2); draw(koch, 3)                | Picture 2 of 3 differs. Frame 1 of 2 differs.
          draw(koch, 0); grow(koch, 2); draw(koch, 2)                | Picture 3 of 3 differs.
          grow(koch, 2); draw(koch, 3)                               | (33% missing, 0% extra). The target has 3 pictures, and this has 2.
          draw(koch, 1); grow(koch, 2)                               | (33% missing, 0% extra). The target has 3 pictures, and this has 2.
          draw(koch, 1); draw(koch, 3)                               | (33% missing, 0% extra). The target has 3 pictures, and this has 2.
          draw(koch, 1); grow(koch, 2); draw(koch, 3); draw(koch, 0) | (0% missing, 33% extra). The target has 3 pictures, and this has 4.
          draw(koch, 1); grow(koch, 2); draw(koch, 0); draw(koch, 3) | (0% missing, 33% extra). The target has 3 pictures, and this has 4.
          """)
  void eachPictureOfTheTargetCounts(String drawn, String said) throws Exception {
    String key = KOCH.formatted("draw(koch, 1); grow(koch, 2); draw(koch, 3)");
    shell.write("key.frac", key).write("saved.trace", saved("a.frac", key));
    shell.write("a.frac", KOCH.formatted(drawn)).run("render key.frac -o rendered.trace");
    for (String target : List.of("key.frac", "saved.trace", "rendered.trace")) {
      assertThat(shell.run("compare a.frac --no-causes --target " + target).out()).contains(said);
    }
  }

  @Test
  void againstOnePictureTheLastCounts() throws IOException {
    shell.write("a.target.frac", KOCH.formatted("draw(koch, 2)"));
    shell.write("a.frac", KOCH.formatted("draw(koch, 1); draw(koch, 2)"));
    assertThat(shell.run("compare a.frac").out()).isEqualTo("a.frac: match\n");
  }

  private static String program(String frames, int pause) {
    String shown = "pause(" + pause + "); clear(); ";
    String body =
        frames
            .replace("(", "<")
            .replace(")", "}")
            .replaceAll("\\d", "draw(circle(40, (100 * $0, 450))); _")
            .replace("<", "while (1) { ")
            .replace("_", shown);
    return "int main() { " + body + " }";
  }

  private static byte[] saved(String program) throws Exception {
    return saved("a.cv", program);
  }

  private static byte[] saved(String name, String program) throws Exception {
    var analysis = Languages.ofFile(name).orElseThrow().analyze(new Source(program));
    ByteArrayOutputStream trace = new ByteArrayOutputStream();
    Animation.of(Run.of(analysis, PreviewLimits.within(Path.of(""))).record()).writeTrace(trace);
    return trace.toByteArray();
  }
}
