package linework.features.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import linework.app.cli.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HandoutTest {
  private static final String BAR = "let bar(1) = $1 on [1, 0] /* secret */ bar(1)";
  private static final String ECHO = "main(^) -> # { write(read() + \"\\n\"); -> 3; } // secret";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void start() {
    shell = new Shell(folder);
  }

  @Test
  void pupilsGetNoSolutionAndNothingHidden() throws IOException {
    shell.write("in/week/bar.ff", "").write("in/week/bar.target.ff", BAR);
    shell.write("in/week/bar.solution.ff", BAR).write("in/week/other.ff", BAR);
    cases(
        "week/bar",
        "{'call': 'bar(7) /* secret */', 'hidden': true}, {'call': 'bar(2)', 'target': 'other.ff'}, {}");
    shell.write("in/echo.str", "").write("in/echo.target.str", ECHO).write("in/a.txt", "a");
    shell.write("in/echo.input.txt", "secret").write("in/edge.target.txt", "secret");
    cases("echo", "{'input': 'a.txt'}, {'hidden': true, 'target': 'edge.target.txt'}");

    Shell.Result answer = shell.run("exercises out --from in");
    assertThat(answer.err()).contains("bar.solution.ff is part of no exercise").hasLineCount(1);
    assertThat(Course.read(folder.resolve("out")))
        .containsOnlyKeys(
            ".devcontainer/devcontainer.json",
            "a.txt",
            "echo.exercise.json",
            "echo.str",
            "echo.target.txt",
            "week/bar.exercise.json",
            "week/bar.ff",
            "week/bar.target.trace",
            "week/cases/bar/target-2.trace")
        .allSatisfy(
            (name, content) ->
                assertThat(new String(content, StandardCharsets.UTF_8))
                    .doesNotContain("secret", "hidden"));
    shell.write("out/week/bar.ff", BAR).write("out/echo.str", ECHO);
    assertThat(shell.run("compare out").status()).isZero();
    shell.write("out/echo.str", ECHO.replace("3", "0"));
    assertThat(shell.run("compare out").out()).contains("exit status is 0, but should be 3");
  }

  @Test
  void aValueAndTheRulesAreKept() throws IOException {
    String key = "int f(int n) { if (n < 2) return 1; return n * f(n - 1); } int main() {}";
    shell.write("in/f.target.cv", key);
    shell.write(
        "in/f.exercise.json",
        """
        {"cases": [{"call": "f(4)", "points": 0.5}], "require": ["recursion"], "tolerance": 2}""");
    assertThat(shell.run("exercises out --from in").status()).isZero();
    assertThat(folder.resolve("out/f.exercise.json"))
        .content()
        .contains("\"points\": 0.5", "\"tolerance\": 2");
    assertThat(shell.write("out/f.cv", key).run("compare out").status()).isZero();
    assertThat(shell.write("out/f.cv", key.replace('*', '+')).run("compare out").out())
        .contains("gives 10, but should give 24");
    assertThat(
            shell
                .write("out/f.cv", "int f(int n) { return 24; } int main() {}")
                .run("compare out")
                .out())
        .contains("asks for recursion");
  }

  @Test
  void anAnimationKeepsItsFramesAndTheirTiming() throws IOException {
    String key =
        "int main() { int x; while (1) for (x = 1; x < 4; x++) { clear(); draw(circle(50, (200 * x, 99))); pause(30 * x); } }";
    shell.write("in/b.target.cv", key).write("in/b.exercise.json", "{\"require\": [\"timing\"]}");
    assertThat(shell.run("exercises out --from in").status()).isZero();
    assertThat(shell.write("out/b.cv", key).run("compare out").status()).isZero();
    assertThat(shell.write("out/b.cv", key.replace("30 * x", "30")).run("compare out").out())
        .contains("frame 2 lasts 30 ms, but should last 60 ms");
    String still = "int main() { draw(circle(50, (600, 99))); }";
    assertThat(shell.write("out/b.cv", still).run("compare out").out()).contains("Frame 1");
  }

  @Test
  void aDevContainerInstallsTheExtensionFromTheFolder() throws IOException {
    shell.write("in/bar.ff", "/* task */").write("in/bar.target.ff", BAR);
    shell.run("exercises out --from in");
    byte[] written = shell.bytes("out/.devcontainer/devcontainer.json");
    JsonObject settings =
        JsonParser.parseString(new String(written, StandardCharsets.UTF_8)).getAsJsonObject();
    assertThat(settings.get("image").getAsString()).contains("temurin");
    assertThat(settings.getAsJsonObject("customizations").getAsJsonObject("vscode").toString())
        .isEqualTo(
            "{\"extensions\":[\"${containerWorkspaceFolder}/.devcontainer/linework.vsix\"]}");
  }

  @Test
  void nothingIsOverwrittenAndTheCopyIsNoSource() throws IOException {
    shell.write("in/bar.ff", "/* task */").write("in/bar.target.ff", BAR);
    assertThat(shell.run("exercises in/out --from in").out()).startsWith("Wrote 3 files");
    shell.write("in/out/bar.ff", BAR);
    assertThat(shell.run("exercises in/out --from in").out()).startsWith("Wrote 0 files");
    assertThat(folder.resolve("in/out/bar.ff")).content().isEqualTo(BAR);
    assertThat(shell.run("exercises in --from in/.").err()).contains("needs another folder");
  }

  @Test
  void aStarterThatIsTheSolutionIsRefused() throws IOException {
    shell.write("in/bar.ff", BAR).write("in/bar.target.trace", "line 0 0 1 0\n");
    Shell.Result answer = shell.run("exercises out --from in");
    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.err()).contains("bar.ff solves its exercise");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aFolderWithNoExerciseIsRefused() throws IOException {
    shell.write("in/bar.ff", BAR);
    assertThat(shell.run("exercises out --from in").err()).contains("in has no exercise");
    assertThat(shell.run("exercises out --from none").err()).contains("no such file or folder");
  }

  @Test
  void onlyTheDataOfShownCasesIsCopied() throws IOException {
    shell.write("in/s.target.str", "main(^) -> ^ { open(\"in\"; read()); write(read()); }");
    shell.write("in/1.txt", "data/words.txt").write("in/data/words.txt", "words");
    shell.write("in/2.txt", "secret.txt").write("in/secret.txt", "secret");
    cases("s", "{'input': '1.txt'}, {'input': '2.txt', 'hidden': true}");
    assertThat(shell.run("exercises out --from in").err()).doesNotContain("words.txt");
    assertThat(Course.read(folder.resolve("out")))
        .containsOnlyKeys(
            ".devcontainer/devcontainer.json",
            "1.txt",
            "data/words.txt",
            "s.exercise.json",
            "s.target.txt");
    shell.write("in/1.txt", "s.target.str");
    assertThat(shell.run("exercises more --from in").err()).contains("may not read a target");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"cases": [{"hidden": true}]} | is hidden, so pupils would get no target
          {"require": ["recursion"]}    | bar.target.ff does not pass its own exercise
          {"maxStatements": 1}          | bar.target.ff does not pass its own exercise
          """)
  void aBrokenExerciseIsRefused(String exercise, String why) throws IOException {
    shell.write("in/bar.target.ff", BAR).write("in/bar.exercise.json", exercise);
    Shell.Result answer = shell.run("exercises out --from in");
    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.err()).contains(why);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\\n", "a"})
  void theCopyAgreesOnLineBreaks(String right) throws IOException {
    String program = "main(^) -> ^ { write(\"%s\"); }";
    shell.write("in/s.target.str", program.formatted(right)).run("exercises out --from in");
    for (String output : List.of("a", "a\\n", "a\\r\\n", "a\\n\\n")) {
      shell.write("out/s.str", program.formatted(output));
      assertThat(shell.run("compare out/s.str"))
          .isEqualTo(shell.run("compare out/s.str --exercises in"));
    }
    shell.write("out/s.str", program.formatted(right));
    for (String saved : List.of("a", "a\n", "a\r\n")) {
      assertThat(shell.write("out/s.target.txt", saved).run("compare out").status()).isZero();
    }
  }

  private void cases(String name, String cases) throws IOException {
    shell.write("in/" + name + ".exercise.json", ("{'cases': [" + cases + "]}").replace('\'', '"'));
  }
}
