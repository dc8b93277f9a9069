package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A symptom that repeats for each line is shown a few times, with its cause, and then counted. */
class RunNotesTest {
  private Shell shell;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    String program =
        """
        main(^) -> ^ {
            $ digits; # idle;
            <!end_input()> {
                digits <- read() / "\\d+";
                write(to_string(to_num(digits)));
            }
        }
        """;
    shell = new Shell(folder).write("a.str", program);
  }

  @Test
  void aLogGetsTheWarningThreeNotesAndTheCount() {
    Shell.Result result = fed(1500).run("run a.str");

    assertThat(result.out()).isEqualTo("0".repeat(1500));
    String note = "a.str:5:25: note: `dd` is not just a number, and was read as 0";
    assertThat(result.err().lines().filter(line -> line.startsWith("a.str")))
        .containsExactly(
            "a.str:4:29: warning[unknown-escape]: `\\d` is not an escape, so this is just `d`",
            note,
            note,
            note,
            "a.str:5:25: note: this happened 1,500 times in all; only the first 3 are shown");
  }

  @Test
  void nothingIsCountedThatWasShown() {
    assertThat(fed(3).run("run a.str").err()).contains("not just a number").doesNotContain("times");
  }

  @Test
  void aRunWithNoNoteLeavesTheLogClean() {
    assertThat(fed(0).run("run a.str").err()).isEmpty();
  }

  @Test
  void aTerminalGetsTheWarningOnce() {
    assertThat(fed(5).onTerminal(false).run("run a.str").err()).containsOnlyOnce("unknown-escape");
  }

  @Test
  void onlyATerminalIsToldOfALikelyMistakeAndTheResultIsTheSame() throws IOException {
    shell.write("b.str", "main(^) -> ^ { <!end_input()> { [read() != \"\"] { write(read()); } } }");
    assertThat(fed(2).run("run b.str")).isEqualTo(new Shell.Result(0, "odd 12", ""));
    Shell.Result watched = fed(2).onTerminal(false).run("run b.str");
    assertThat(watched.err()).startsWith("b.str:1:34: note: each `read()` takes a new line");
    assertThat(watched.out()).isEqualTo("odd 12");
    assertThat(watched.status()).isZero();
  }

  private Shell fed(int lines) {
    return shell.feeding("odd 12\n".repeat(lines).getBytes(UTF_8));
  }
}
