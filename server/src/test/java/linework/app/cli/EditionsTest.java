package linework.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import linework.drawing.export.Decoding;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --seed} and {@code --set}, with one value or with several. */
class EditionsTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell =
        new Shell(folder)
            .write("a.ff", "side = 2.0\nside on [1, 0]\n1 on [0, 1]")
            .write(
                "a.cv",
                "int main() { int top; top = 50; print(top);\ndraw([lineXY(0, 0, random(999), 900 / top)]); }");
  }

  @Test
  void eachCombinationIsTheFileThatItsOwnOptionsGive() throws IOException {
    Shell.Result all = shell.run("render a.cv --seed -1..1 --set top=20,30 -o {top}-{seed}.svg");
    assertThat(all).isEqualTo(new Shell.Result(0, "20\n30\n".repeat(3), ""));
    assertThat(shell.names()).hasSize(2 + 6).contains("20--1.svg", "30-1.svg");
    shell.run("render a.cv --seed 1 --set top=20 -o one.svg");
    assertThat(shell.text("20-1.svg"))
        .isEqualTo(shell.text("one.svg"))
        .contains("<desc>linework render --seed 1 --set top=20</desc>", " 855\"");
  }

  @Test
  void aValueDrawsWhatTheEditedProgramDraws() throws IOException {
    shell.write("b.ff", shell.text("a.ff").replace("2.0", "0.5"));
    assertThat(shell.run("render a.ff --set side=.5 -o - --format trace"))
        .isEqualTo(shell.run("render b.ff -o - --format trace"));
    assertThat(shell.run("run a.cv --set top=7").out()).isEqualTo("7\n");
  }

  @Test
  void aValueThatIsReplacedGetsANote() throws IOException {
    assertThat(shell.run("run a.cv --set top=9 --seed 1 --set top=7 --seed 2 --seed 2"))
        .isEqualTo(
            new Shell.Result(
                0,
                "7\n",
                """
                note: `--set top=7` takes the place of `--set top=9`
                note: `--seed 2` takes the place of `--seed 1`
                """));
  }

  @Test
  void aFileRecordsOnlyWhatMattered() throws IOException {
    shell.run("render a.cv --size 20 -o a.png");
    assertThat(new String(shell.bytes("a.png"), ISO_8859_1))
        .contains("tEXtDescription\0linework render --seed 0");
    assertThat(Decoding.image(shell.bytes("a.png")).getWidth()).isEqualTo(20);
    shell.run("render a.cv --seed 4 --paper a4 -o plot.svg");
    assertThat(shell.text("plot.svg")).contains("--seed 4</desc>");

    Shell.Result seeded = shell.run("render a.ff --seed 4 -o - --format svg");
    assertThat(seeded.out()).doesNotContain("desc");
    assertThat(seeded.err()).isEqualTo("note: a.ff uses no chance, so `--seed` changes nothing\n");
    assertThat(shell.run("run a.ff --seed 4").err()).isEqualTo(seeded.err());
  }

  @Test
  void theRecipeMakesTheFileAgainWhereItsInkIsOffTheCanvas() throws IOException {
    shell.write("far.cv", "int main() { draw(circle(9 + random(99), (-500, 0))); }");
    assertThat(shell.run("render far.cv -o x.svg").err()).contains("outside", "`--fit ink`");
    shell.run("render far.cv --seed 3 --fit ink -o x.svg");
    assertThat(shell.text("x.svg")).contains("<desc>linework render --seed 3 --fit ink</desc>");
  }

  @Test
  void aFieldThatNothingFillsInIsPointedOut() {
    assertThat(shell.run("render a.ff -o {side}.svg").err()).contains("{side} is not filled in");
    assertThat(shell.run("render a.ff --set side=1 -o {side}{seed}.svg").err()).isEmpty();
  }

  @Test
  void anEditionThatFailsStopsNoOther() throws IOException {
    Shell.Result result = shell.run("render a.cv --set top=0,10 -o {top}.svg");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).startsWith("note: for 0.svg:\na.cv:2:");
    assertThat(shell.text("10.svg")).contains("<path");
  }

  @Test
  void aPageShowsThemAllOrThoseOfItsName() throws IOException {
    shell.run("render a.cv --seed 1,2 --set top=20,0 -o seed{seed}.html");
    assertThat(shell.text("seed2.html").replace("&#x3D;", "="))
        .containsSubsequence("<svg", "--seed 2 --set top=20<", "Line 2:", "--seed 2 --set top=0<")
        .doesNotContain("--seed 1");
  }

  @Test
  void eachEditionOfATextProgramReadsAllOfTheInput() throws IOException {
    shell.write("a.str", "main(^) -> ^ { # n; n <- 1; write(read() + to_string(n)); }");
    Shell.Result result =
        shell.feeding("in".getBytes(UTF_8)).run("render a.str --set n=4..5 -o - --format html");
    assertThat(result.out()).as(result.err()).containsSubsequence("<samp>in4<", "<samp>in5<");
  }

  @Test
  void aNameWithASpaceIsQuotedInTheRecipe() throws IOException {
    shell.write(
        "a.frac",
        "gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F', 'F' -> move(1) } }"
            + " main() { draw(g, 1); }");
    shell.run(List.of("render", "a.frac", "--set", "g depth=2,3", "-o", "{g depth}.svg"));
    assertThat(shell.text("3.svg")).contains("--set \"g depth=3\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          render a.cv -o x.svg --seed 1..3                        | put {seed} into the name
          render a.cv -o {seed}.svg --seed 1,2 --set top=1,2      | put {seed} and {top} into
          render a.cv -o - --format svg --set top=1,2             | make 2 drawings
          render a.cv -o x.html --seed 1..999999999999            | more than 1,000
          render a.cv -o x.html --seed 1..100 --set top=1..11     | more than 1,000
          render a.cv -o x.html --seed 9..1                       | write `1..9`
          render a.cv -o x.svg --seed 99999999999999999999        | takes a whole number
          render a.cv -o {top}.svg --set top=1,2.5                | `top` must be a whole number
          render a.cv -o x.svg --set tip=1                        | no number named `tip`; it has `top`
          render a.cv -o x.svg --set top                          | takes a name and a number
          render a.cv -o x.svg --set top=1,                       | takes a name and a number
          render a.cv -o {Seed}.svg --seed 1,2                    | {Seed} is not filled in
          render a.cv -o {seed}{top}.svg --seed 1,11 --set top=1,11 | `_` between {seed} and {top}
          render a.cv -o x.html --seed 1-9                        | `1-9` is no range
          render a.cv -o x.html --seed 1...9                      | as in `1..9`
          render a.ff -o x.html --set side=0.1..0.5               | two whole numbers
          run a.cv --seed 1..2                                    | `run` takes one seed
          """)
  void whatCannotWorkIsRefusedBeforeAnyFileIsWritten(String line, String message)
      throws IOException {
    Shell.Result result = shell.run(line);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(shell.names()).containsExactly("a.cv", "a.ff");
  }
}
