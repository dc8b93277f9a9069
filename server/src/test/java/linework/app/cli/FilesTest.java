package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import linework.app.cli.terminal.FileErrors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that read programs without running them. */
class FilesTest {
  private Shell shell;

  @BeforeEach
  void open(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @Test
  void checkSearchesFoldersButNotHiddenOnes() throws IOException {
    for (String name :
        List.of(
            "art/b.ff",
            "art/my own/A.FF",
            "art/.old/c.ff",
            "art/node_modules/d.ff",
            "art/notes.txt")) {
      shell.write(name, "1 on nowhere");
    }
    var result = shell.run("check art");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err().replace('\\', '/').lines().filter(line -> line.contains("error[")))
        .extracting(line -> line.substring(0, line.indexOf(" error")))
        .containsExactly("art/b.ff:1:6:", "art/my own/A.FF:1:6:");
  }

  @Test
  void anUnreadableFileDoesNotStopTheRest() throws IOException {
    shell
        .write("image.ff", new byte[] {1, 0, 0, 0, 7, 0, 0, 0})
        .write("b.ff", "/* é */\r\n1 on nowhere");
    var result = shell.run("check --format json image.ff b.ff");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("cannot read image.ff");
    var item = JsonParser.parseString(result.out()).getAsJsonArray().get(0).getAsJsonObject();
    assertThat(List.of("file", "line", "column", "endLine", "endColumn", "severity", "code"))
        .extracting(key -> item.get(key).getAsString())
        .containsExactly("b.ff", "2", "6", "2", "13", "error", "unknown-name");
  }

  @Test
  void aNameThatJavaCouldNotDecodeIsCalledThat() {
    assertThat(FileErrors.cannot("read it", new NoSuchFileException("caf\uFFFD.ff")))
        .hasMessageContaining("rename it");
  }

  @Test
  void aHugeFileIsPastTheLimitAndIsLeftAlone() throws IOException {
    byte[] spaces = new byte[33 << 20];
    Arrays.fill(spaces, (byte) ' ');
    var result = shell.write("a.ff", spaces).run("fmt a.ff");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("a.ff:1:1: error[limit]");
    assertThat(shell.bytes("a.ff").length).isEqualTo(spaces.length);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void fmtKeepsEncodingAndLineEnds(Charset charset, boolean marked) throws IOException {
    String start = (marked ? "\uFEFF" : "") + "/* café */\r\n";
    shell.write("a.ff", (start + "1   on [1,0]\r\n").getBytes(charset));
    String fmt =
        marked || charset.name().equals("UTF-8") ? "fmt a.ff" : "fmt a.ff --encoding " + charset;
    assertThat(shell.run(fmt + " --check")).isEqualTo(new Shell.Result(1, "a.ff\n", ""));
    assertThat(shell.run(fmt).status()).isZero();
    assertThat(shell.bytes("a.ff")).isEqualTo((start + "1 on [1, 0]\r\n").getBytes(charset));
    assertThat(shell.run(fmt + " --check")).isEqualTo(new Shell.Result(0, "", ""));
  }

  @Test
  void fmtLeavesAFileThatDoesNotParse() throws IOException {
    var result = shell.write("a.ff", "1   on [1,").run("fmt a.ff");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("error[syntax]", "left as it is");
    assertThat(shell.text("a.ff")).isEqualTo("1   on [1,");
  }

  @Test
  void dumpShowsEachStage() throws IOException {
    shell.write("a.ff", "n = 1 + 2 * 3\nwhile n > 0 n = n - 1");
    assertThat(shell.run("dump a.ff --stage tokens").out())
        .startsWith("1:1      name         n\n1:3      operator     =\n");
    assertThat(shell.run("dump a.ff --stage ast").out()).containsPattern("\n2:1 +While while\n");
    assertThat(shell.run("dump a.ff --stage ir").out())
        .isEqualTo(
            """
            global n: i32

            start {
              n = 1 + (2 * 3)
              while n > 0 {
                n = n - 1
              }
            }
            """);
    assertThat(shell.run("dump a.ff --stage bytecode").out()).containsIgnoringCase("imul");
  }

  @Test
  void dumpShowsTheTokensOfABrokenProgramButNoIr() throws IOException {
    shell.write("a.ff", "1 on");
    assertThat(shell.run("dump a.ff --stage tokens").out()).hasLineCount(2);
    var result = shell.run("dump a.ff --stage ir");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void dumpCopesWithALongSum() throws IOException {
    shell.write("a.ff", "n = 1" + " + 1".repeat(5000));
    assertThat(shell.run("dump a.ff --stage ir").out()).contains("(".repeat(4999) + "1 + 1) + 1)");
    assertThat(shell.run("dump a.ff --stage ast").out()).hasSizeLessThan(2_000_000);
  }

  @Test
  void compileWritesCpp() throws IOException {
    assertThat(
            shell
                .write("a.ff", "length = 2.0 length on [1, 0]")
                .run("compile a.ff -o a.cpp")
                .status())
        .isZero();
    assertThat(shell.text("a.cpp")).contains("int main(", "length");
  }
}
