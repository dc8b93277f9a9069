package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import linework.app.cli.command.Linework;
import linework.app.cli.terminal.Console;
import linework.drawing.export.Decoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -} as a source and as OUT. */
class PipesTest {
  private static final String PRINTING = "int main() { print(7); draw([lineXY(0, 0, 90, 90)]); }";

  @TempDir Path folder;

  @Test
  void checkNamesStandardInput() throws IOException {
    Shell.Result text = fed("1 on oops").run("check - --language firefly");
    assertThat(text.status()).isEqualTo(1);
    assertThat(text.err()).startsWith("<stdin>:1:6: error");

    Shell beside = fed("1 on oops").write("-/hidden.ff", "oops").write("a.cv", PRINTING);
    assertThat(beside.run("check a.cv - --language firefly --format json").out())
        .containsOnlyOnce("\"file\"")
        .contains("\"file\":\"-\"");
  }

  @Test
  void aLanguageAlsoServesAFileWhoseNameTellsNone() throws IOException {
    assertThat(fed("").write("63", PRINTING).run("check 63 --language curve").status()).isZero();
  }

  @Test
  void fmtPrintsAlsoWhatIsAlreadyTidy() throws IOException {
    assertThat(fed("1   on [1,0]").run("fmt - --language firefly").out())
        .isEqualTo("1 on [1, 0]\n");
    assertThat(fed("1 on [1, 0]\n").run("fmt - --language firefly").out())
        .isEqualTo("1 on [1, 0]\n");
    assertThat(fed("1   on [1,0]").run("fmt - --language firefly --check"))
        .isEqualTo(new Shell.Result(1, "-\n", ""));
    assertThat(fed("1 on [").run("fmt - --language firefly"))
        .matches(result -> result.status() == 1 && result.out().isEmpty());
    assertThat(new Shell(folder).names()).isEmpty();
  }

  @Test
  void fmtKeepsTheEncoding() {
    var out = new ByteArrayOutputStream();
    run("fmt - --language firefly", "1   on [1,0]".getBytes(UTF_16), out);

    assertThat(out.toByteArray()).isEqualTo("1 on [1, 0]\n".getBytes(UTF_16));
  }

  @Test
  void dumpAndCompilePrintTheSameCpp() throws IOException {
    Shell.Result compiled = fed(PRINTING).run("compile - --language curve -o -");

    assertThat(compiled.out()).contains("int main(");
    assertThat(fed(PRINTING).run("dump - --language curve --stage cpp")).isEqualTo(compiled);
    assertThat(new Shell(folder).names()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "png", "bmp", "gif", "trace"})
  void renderPrintsTheFilesBytesAndTheProgramsTextGoesAside(String format) throws IOException {
    Shell shell = new Shell(folder).write("a.cv", PRINTING);
    assertThat(shell.run("render a.cv --size 40 -o a." + format).out()).isEqualTo("7\n");

    var out = new ByteArrayOutputStream();
    String line = "render - --language curve --size 40 -o - --format " + format;
    assertThat(run(line, PRINTING.getBytes(UTF_8), out)).isEqualTo("0: 7\n");
    assertThat(out.toByteArray()).isEqualTo(shell.bytes("a." + format));
    assertThat(shell.names()).containsExactlyInAnyOrder("a.cv", "a." + format);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fmt -",
        "dump -",
        "compile - -o -",
        "render - -o - --format svg",
        "render - -o - --format svg --paper a4",
        "render - -o - --format png",
        "render - -o - --format bmp",
        "render - -o - --format gif --size 40",
        "render - -o - --format trace"
      })
  void aClosedPipeEndsItQuietly(String line) throws IOException {
    byte[] program = "n = 0 while n < 9000 { 1 on [n, 1] n = n + 1 }".getBytes(UTF_8);
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      assertThat(run(line + " --language firefly", program, closed)).isEqualTo("0: ");
    }
  }

  /** A real pipe cannot do all that a file or an array can. */
  @ParameterizedTest
  @ValueSource(strings = {"-", "/dev/stdin"})
  @DisabledOnOs(OS.WINDOWS)
  void aProcessReadsAndWritesRealPipes(String source) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        Path.of("target/classes").toAbsolutePath()
            + File.pathSeparator
            + System.getProperty("java.class.path");
    List<String> words = new ArrayList<>(List.of(java, "-cp", classes, Main.class.getName()));
    words.addAll(List.of("render", source, "--language", "firefly", "-o", "-", "--format", "png"));
    ProcessBuilder builder = new ProcessBuilder(words).redirectError(Redirect.INHERIT);
    builder.environment().put("LINEWORK_CACHE", "");
    Process process = builder.start();
    try (OutputStream in = process.getOutputStream()) {
      in.write("1 on [1, 2]".getBytes(UTF_8));
    }

    assertThat(Decoding.image(process.getInputStream().readAllBytes()).getWidth()).isEqualTo(1000);
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aFullDiskIsAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };

    assertThat(run("render - -o - --format png --language curve", PRINTING.getBytes(UTF_8), full))
        .startsWith("2: ")
        .containsIgnoringCase("cannot write the output");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          check -                              | needs `--language ID`, where ID is firefly,
          compile - -o -                       | needs `--language ID`
          dump - --language java               | `--language` takes firefly,
          check - - --language curve           | only once
          render a.cv -o -                     | needs `--format FORMAT`, where FORMAT is svg,
          render a.cv -o - --format jpeg       | `--format` takes svg,
          render a.cv -o a.svg --format png    | end it in .png
          render a.cv -o a.cv --format png     | end it in .png
          run -                                | cannot read a program from standard input
          compare a.cv --target a.cv -o -      | not `-`
          """)
  void wrongUsageIsExplainedAndMakesNoFile(String line, String message) throws IOException {
    Shell shell = fed(PRINTING).write("a.cv", PRINTING);
    Shell.Result result = shell.run(line);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(shell.names()).containsExactly("a.cv");
  }

  private Shell fed(String text) {
    return new Shell(folder).feeding(text.getBytes(UTF_8));
  }

  /** Gives the exit status and standard error. */
  private String run(String line, byte[] input, OutputStream out) {
    var err = new ByteArrayOutputStream();
    var console =
        new Console(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, UTF_8),
            folder,
            false,
            false);
    return Linework.run(List.of(line.split(" ", -1)), console) + ": " + err.toString(UTF_8);
  }
}
