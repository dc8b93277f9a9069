package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeds and weights, through the command line. */
class ChanceTest {
  /** Each of 4,000 `X`s has become a line, or nothing. */
  private static final String COIN =
      """
      gram g = { alphabet: [S, X, F], init: 'S', rules: {
        'S' -> 'X S X', 'X' -> 'F' : 3, 'X' -> '' : 1, 'F' -> move(1) } }
      main() { draw(g, 2001); }
      """;

  private static final String BUSH =
      """
      gram g = { alphabet: [F, l], init: 'F', rules: {
        'F' -> 'F l F' : 1, 'F' -> 'F F l F' : 1, 'F' -> move(1), 'l' -> lturn(70) } }
      main() { draw(g, 6); }
      """;

  private Shell shell;

  @BeforeEach
  void makeShell(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true | ff | random on [1, 0]
      false | ff | random = 0.5  random on [1, 0]
      true | ff3d | int main() { forward(random()); return 0; }
      false | ff3d | float random() { return 1.0; } int main() { forward(random()); return 0; }
      true | frac | gram g = { alphabet: [F], init: 'F F F', rules: { 'F' -> 'F' : 1, 'F' -> 'F F' : 1, 'F' -> move(1) } } main() { draw(g, 5); }
      false | frac | gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F' : 1, 'F' -> move(1) } } main() { draw(g, 5); }
      """)
  void theSeedIsRecordedOrNotedAsItMatters(boolean matters, String extension, String text)
      throws IOException {
    String file = "a." + extension;
    shell.write(file, text);
    String notes = shell.run("render " + file + " --seed 7 -o a.svg").err();
    assertThat(notes.contains("uses no chance")).isEqualTo(!matters);
    assertThat(shell.text("a.svg").contains("--seed 7")).isEqualTo(matters);
    assertThat(trace(file + " --seed 7").equals(trace(file))).isEqualTo(!matters);
  }

  @Test
  void rulesAreChosenInProportionToTheirWeights() throws IOException {
    shell.write("g.frac", COIN);
    assertThat(lines(trace("g.frac"))).isBetween(2900L, 3100L);
    shell.run(List.of("render", "g.frac", "-o", "a.trace", "--set", "g X weight 2=9"));
    assertThat(lines(shell.text("a.trace"))).isBetween(900L, 1100L);
    assertThat(
            shell
                .run(List.of("render", "g.frac", "-o", "a.trace", "--set", "g X weight 2=0"))
                .err())
        .contains("must be above 0");
  }

  @ParameterizedTest
  @CsvSource({"draw, 1", "draw, 2", "grow, 3"})
  void theStrokeLimitCountsTheSeedsOwnLines(String call, int seed) throws IOException {
    shell.write("g.frac", BUSH.replace("draw", call));
    String arguments = "g.frac --seed " + seed;
    long lines = lines(trace(arguments));
    assertThat(lines(trace(arguments + " --max-strokes " + lines))).isEqualTo(lines);
    assertThat(shell.run("render " + arguments + " -o a.png --max-strokes " + (lines - 1)).err())
        .contains(
            "a gram with weights must be drawn line by line", "the deepest that fits is depth 5");
  }

  private String trace(String arguments) throws IOException {
    Shell.Result result = shell.run("render " + arguments + " -o a.trace");
    assertThat(result.status()).as(result.err()).isZero();
    return shell.text("a.trace");
  }

  private static long lines(String trace) {
    return trace.lines().filter(line -> line.startsWith("line")).count();
  }
}
