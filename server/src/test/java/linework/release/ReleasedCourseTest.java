package linework.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import linework.app.cli.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder that a release's {@code linework exercises} wrote is still a course. */
class ReleasedCourseTest {
  private static final int EXERCISES = 22;

  @TempDir private Path folder;

  @Test
  void itsStartersDiffer() throws IOException {
    assertThat(verdicts(Release.V2.copiedTo(folder))).hasSize(EXERCISES).containsOnly("differs");
  }

  @Test
  void itsSolutionsMatchAndAreKeptWhenTheCourseIsWrittenAgain() throws IOException {
    Shell shell = Release.V2.copiedTo(folder);
    try (Stream<Path> solutions = Files.list(Release.V2.path("solutions"))) {
      for (Path solution : solutions.toList()) {
        shell.write("course/" + solution.getFileName(), Files.readAllBytes(solution));
      }
    }
    assertThat(verdicts(shell)).hasSize(EXERCISES).containsOnly("match");

    assertThat(shell.run("exercises course").status()).isZero();
    assertThat(verdicts(shell)).filteredOn("match"::equals).hasSize(EXERCISES);
  }

  @Test
  void aMarkSheetKeepsItsColumns() throws IOException {
    Shell shell = Release.V2.copiedTo(folder);
    assertThat(shell.run("compare course/01-line.ff --format csv").out())
        .startsWith("file,result,missing,extra,hint");
    assertThat(rows(shell).get(0).keySet()).contains("file", "result", "missing", "extra", "hint");
  }

  private static List<String> verdicts(Shell shell) {
    return rows(shell).stream().map(row -> row.get("result").getAsString()).toList();
  }

  private static List<JsonObject> rows(Shell shell) {
    return JsonParser.parseString(shell.run("compare course --format json").out())
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonObject.class::cast)
        .toList();
  }
}
