package linework.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import linework.app.cli.Shell;
import linework.base.source.Code;
import linework.base.source.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts and programs written for a release keep working. */
class ReleasedCommandLineTest {
  @TempDir private Path folder;

  static List<Arguments> commands() throws IOException {
    return rowsOf("commands.txt");
  }

  static List<Arguments> digests() throws IOException {
    return rowsOf("digests.csv");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyFlagIsStillTaken(Release release, String command) throws IOException {
    Shell.Result result = release.copiedTo(folder).run(command);
    assertThat(result.status()).as(result.err()).isZero();
  }

  /** The digest is of a drawing's trace, or of what a strlang program prints. */
  @ParameterizedTest
  @MethodSource("digests")
  void itsExamplesMakeTheSameBytes(Release release, String row)
      throws IOException, NoSuchAlgorithmException {
    Shell shell = release.copiedTo(folder);
    String example = row.substring(0, row.indexOf(','));
    String digest = row.substring(row.indexOf(',') + 1);
    boolean prints = example.endsWith(".str");
    Shell.Result result =
        shell.run(prints ? "run " + example : "render " + example + " -o out.trace");
    byte[] made = prints ? result.out().getBytes(UTF_8) : shell.bytes("out.trace");
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(made)))
        .isEqualTo(digest);
  }

  @Test
  void aJsonReportKeepsItsFields() throws IOException {
    Shell.Result result =
        new Shell(folder).write("a.ff", "y = x\n").run("check a.ff --format json");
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
                """
                unused unreachable surprising implicit-return idle-gram too-deep unknown-escape
                unused-result endless-loop misleading-indent unclear-count
                """));
  }

  private static List<Arguments> rowsOf(String name) throws IOException {
    List<Arguments> rows = new ArrayList<>();
    for (Release release : Release.values()) {
      release.lines(name).forEach(row -> rows.add(Arguments.of(release, row)));
    }
    return rows;
  }

  private static Stream<String> codes(Severity severity) {
    return Arrays.stream(Code.values()).filter(code -> code.severity() == severity).map(Code::id);
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }
}
