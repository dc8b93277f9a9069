package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stack overflow blames the call that comes no closer to stopping. */
class RunawayTest {
  private static final String TREE =
      """
      let branch(2) = if $1 > 0.05 {
        $1 on [cos($2), sin($2)]
        branch($1 * 0.5, $2 + 30)
        branch($2 - 30, $1 * 0.5)
      } else {} endif
      branch(0.08, 90)
      """;

  private Shell shell;

  @BeforeEach
  void open(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run a.ff", "render a.ff -o a.trace", "compare a.ff"})
  void everyCommandBlamesTheCallWithSwappedArguments(String command) throws IOException {
    shell.write("a.ff", TREE).write("a.target.ff", "1 on [1, 0]");
    Shell.Result result = shell.run(command);
    assertThat(result.out() + result.err())
        .containsPattern("a.ff:4:3|ine 4 failed")
        .contains("no closer to stopping: `branch(0.08, 90.0)` leads to `branch(60.0, 0.04)`");
  }

  @Test
  void aCallThatJumpsOverItsCaseIsShownWhereItDoes() throws IOException {
    shell.write(
        "a.cv",
        "int f(int n) {\nif (n == 0) return 0;\nreturn f(n - 2); }\nint main() { f(8); f(7); }");
    assertThat(shell.run("run a.cv").err())
        .contains("a.cv:3:8", "`f(1)` leads to `f(-1)`", "the test on line 2", "--max-calls");
  }

  @Test
  void aFunctionWithNoTestIsToldThatItNeedsOne() throws IOException {
    assertThat(
            shell
                .write("a.frac", "f(int n) { f(n - 1); } main() { f(0); }")
                .run("run a.frac")
                .err())
        .contains("`f(0)` leads to `f(-1)`", "needs a case in which it stops");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run a.str", "run a.str in.txt"})
  void theReplayReadsTheSameInputAndWritesNothing(String command) throws IOException {
    shell
        .write("in.txt", "hi\n")
        .write(
            "a.str",
            "f($ s) -> ^ { [s != \"\"] { f(s + \"!\"); } } main(^) -> ^ { write(\"once\"); f(read()); }");
    Shell.Result result = shell.feeding(shell.bytes("in.txt")).run(command);
    assertThat(result.err()).contains("`f(\"hi\")` leads to `f(\"hi!\")`");
    assertThat(result.out()).isEqualTo("once");
  }

  @Test
  void aRecursionThatIsOnlyTooDeepIsNotSaidToRunAway() throws IOException {
    shell.write(
        "a.cv", "int f(int n) { if (n) return f(n - 1); return 0; } int main() { f(500); }");
    shell.write("a.str", "f(^) -> ^ { [!end_input()] { read(); f(); } } main(^) -> ^ { f(); }");
    for (String name : List.of("a.cv", "a.str")) {
      assertThat(
              shell
                  .feeding("x\n".repeat(500).getBytes(UTF_8))
                  .run("run --max-calls 99 " + name)
                  .err())
          .contains("this call is nested inside 99 others");
    }
  }
}
