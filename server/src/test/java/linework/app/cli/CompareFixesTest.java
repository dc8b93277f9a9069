package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import linework.app.cli.command.Linework;
import linework.app.cli.terminal.Console;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareFixesTest {
  private static final String HEXAGON =
      """
      int main() {
          repeat 6 {
              forward(1.0);
              rotate("left", 60);
          }
          return 0;
      }
      """;

  private static final String HINT = "Line 4 turns 120°, where the target turns less.";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeTheExercise() throws IOException {
    shell = new Shell(folder);
    Files.writeString(folder.resolve("a.target.ff3d"), HEXAGON);
    Files.writeString(folder.resolve("a.ff3d"), HEXAGON.replace("60", "120"));
  }

  @Test
  void theHintIsTheCausesAndKeepsTheAnswerBack() {
    assertThat(run("compare a.ff3d").out())
        .startsWith("a.ff3d: differs (")
        .endsWith("). " + HINT + "\n");
    JsonObject row = row("compare a.ff3d --format json");
    assertThat(row.get("hint").getAsString()).isEqualTo(HINT);
    assertThat(row.get("line").getAsInt()).isEqualTo(4);
    assertThat(row.has("fix")).isFalse();
  }

  @Test
  void fixesAddsTheEditInEveryFormat() {
    assertThat(row("compare a.ff3d --format json --fixes").get("fix"))
        .hasToString("[{\"line\":4,\"column\":24,\"endLine\":4,\"endColumn\":27,\"text\":\"60\"}]");
    assertThat(run("compare a.ff3d --fixes").out().lines().skip(1))
        .containsExactly(
            "    4 -         rotate(\"left\", 120);", "    4 +         rotate(\"left\", 60);");
    assertThat(run("compare a.ff3d --fixes --format csv").out())
        .contains(",line,fix\n")
        .endsWith("4 +         rotate(\"\"left\"\", 60);\"\n");
  }

  @Test
  void aMatchHasNoFix() throws IOException {
    Files.writeString(folder.resolve("a.ff3d"), HEXAGON);
    assertThat(row("compare a.ff3d --format json --fixes").has("fix")).isFalse();
  }

  @Test
  void withoutTheSearchTheHintIsAboutTheDifference() {
    assertThat(row("compare a.ff3d --no-causes --format json").get("hint"))
        .isEqualTo(
            row("compare a.ff3d --format json")
                .getAsJsonArray("cases")
                .get(0)
                .getAsJsonObject()
                .get("hint"));
    assertThat(run("compare a.ff3d --no-causes --fixes").status()).isEqualTo(2);
  }

  @Test
  void theVerdictIsFlushedBeforeItsHint() {
    List<String> flushed = new ArrayList<>();
    var out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            flushed.add(toString(UTF_8));
          }
        };
    var err = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
    Linework.run(
        List.of("compare", "a.ff3d"),
        new Console(InputStream.nullInputStream(), out, err, folder, false, false));
    assertThat(flushed).anyMatch(text -> text.matches("a.ff3d: differs \\(.*extra\\)"));
  }

  private Shell.Result run(String line) {
    return shell.runAsTyped(List.of(line.split(" ", -1)));
  }

  private JsonObject row(String command) {
    return JsonParser.parseString(run(command).out()).getAsJsonArray().get(0).getAsJsonObject();
  }
}
