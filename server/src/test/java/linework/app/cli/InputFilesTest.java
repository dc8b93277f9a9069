package linework.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import linework.app.cli.Shell.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code linework run FILE INPUT...}. */
class InputFilesTest {
  private Shell shell;

  @BeforeEach
  void writeAFilter(@TempDir Path folder) throws IOException {
    shell =
        new Shell(folder)
            .feeding("piped".getBytes(UTF_8))
            .write("f.str", "main(^) -> ^ { <!end_input()> { write(read() + \"|\"); } }")
            .write("a", "one\ntwo");
  }

  @Test
  void theFilesAreReadInTurnAndNoLineRunsIntoTheNext() throws IOException {
    shell.write("empty", "");
    assertThat(shell.run("run f.str a empty a")).isEqualTo(new Result(0, "one|two|one|two|", ""));
    assertThat(shell.run("run f.str a --seed 1 - a").out()).isEqualTo("one|two|piped|one|two|");
  }

  @Test
  void anInputThatIsAlsoTheOutputIsRefused(@TempDir Path home) throws Exception {
    Result result = Installation.in(home).run(shell.folder(), "linework run f.str a >> a");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("cannot read a: it is also the output");
    assertThat(shell.text("a")).isEqualTo("one\ntwo");
  }

  @Test
  void eachFileHasItsOwnMarkAndLineEnds() throws IOException {
    shell.write("wide", "é\r\n".getBytes(UTF_16)).write("mac", "x\ry\r");
    assertThat(shell.run("run f.str mac wide a").out()).isEqualTo("x|y|é|one|two|");
  }

  @Test
  void aBadByteIsNotedWithItsOwnFileAndLine() throws IOException {
    shell.write("old", "a\né".getBytes(ISO_8859_1));
    assertThat(shell.run("run f.str a old").err()).contains("`old`", "line 2");
    assertThat(shell.run("run f.str old --encoding windows-1252"))
        .isEqualTo(new Result(0, "a|é|", ""));
  }

  @Test
  void aProgramComesBackToThemFromAFileOfItsOwn() throws IOException {
    shell
        .write("b", "own")
        .write(
            "g.str",
            """
        main(^) -> ^ {
          write(read());
          open("in"; "b"); write(read() + read());
          open("in"; "stdin"); write(read() + read());
        }
        """);
    assertThat(shell.run("run g.str a a").out()).isEqualTo("oneowntwoone");
  }
}
