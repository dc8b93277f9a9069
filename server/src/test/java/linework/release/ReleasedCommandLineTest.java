package linework.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import linework.app.cli.Shell;
import linework.base.source.Code;
import linework.base.source.Severity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts and programs written for version 0.1.0 keep working. Its results are never edited. */
class ReleasedCommandLineTest {
  static final Path RELEASE = Path.of("src/test/resources/linework/release");

  private Shell shell;

  @BeforeEach
  void copyItsExamples(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    try (Stream<Path> files = Files.walk(RELEASE.resolve("examples"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        shell.write(RELEASE.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
  }

  static List<String> commands() throws IOException {
    return Files.readAllLines(RELEASE.resolve("commands.txt"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyFlagIsStillTaken(String command) {
    Shell.Result result = shell.run(command);
    assertThat(result.status()).as(result.err()).isZero();
  }

  /** The digest is of a drawing's trace, or of what a strlang program prints. */
  @ParameterizedTest
  @CsvFileSource(resources = "digests.csv")
  void itsExamplesMakeTheSameBytes(String example, String digest)
      throws IOException, NoSuchAlgorithmException {
    boolean prints = example.endsWith(".str");
    Shell.Result result =
        shell.run(prints ? "run " + example : "render " + example + " -o out.trace");
    byte[] made = prints ? result.out().getBytes(UTF_8) : shell.bytes("out.trace");
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(made)))
        .isEqualTo(digest);
  }

  @Test
  void aJsonReportKeepsItsFields() throws IOException {
    Shell.Result result = shell.write("a.ff", "y = x\n").run("check a.ff --format json");
    assertThat(result.status()).isEqualTo(1);
    assertThat(
            JsonParser.parseString(result.out()).getAsJsonArray().get(0).getAsJsonObject().keySet())
        .containsAll(words("file line column endLine endColumn severity code message label help"));
  }

  @Test
  void diagnosticsKeepTheirCodes() {
    assertThat(codes(Severity.ERROR))
        .containsAll(
            words(
                """
                syntax unknown-name duplicate-name type-mismatch argument-count missing-main
                bad-main missing-return misplaced number-range bad-rule layer-size bad-argument
                bad-regex division-by-zero out-of-range zero-direction not-finite io
                stack-overflow limit
                """));
    assertThat(codes(Severity.WARNING))
        .containsAll(
            words(
                "unused unreachable surprising implicit-return idle-gram too-deep unknown-escape"));
  }

  private static Stream<String> codes(Severity severity) {
    return Arrays.stream(Code.values()).filter(code -> code.severity() == severity).map(Code::id);
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }
}
