package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Everyone in a folder gets a row. */
class CompareClassTest {
  private static final String CORNER = "1 on [1, 0]\n1 on [0, 1]\n";
  private static final String TRACE = "line 0 0 1 0\nline 1 0 1 1\n";
  private static final String HELLO = "main(^) -> ^ { write(\"hello\"); }";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void setATask() throws IOException {
    shell = new Shell(folder).write("tasks/corner.target.trace", TRACE);
  }

  @Test
  void aTargetWithNoProgramIsAbsent() throws IOException {
    shell.write("tasks/corner.ff", CORNER).write("tasks/two.target.trace", TRACE);
    assertThat(shell.run("compare tasks"))
        .isEqualTo(
            new Shell.Result(
                1,
                """
                tasks/corner.ff: match
                tasks/two: absent. There is no program for this exercise.
                1 of 2 match
                """,
                ""));
  }

  @Test
  void theTargetOfACaseIsNoExercise() throws IOException {
    shell
        .write("a/say.str", HELLO)
        .write("a/one.target.txt", "hello")
        .write("a/cases/two.target.txt", "hello")
        .write(
            "a/say.exercise.json",
            "{\"cases\": [{\"target\": \"one.target.txt\"}, {\"target\": \"cases/two.target.txt\"}]}");
    assertThat(rows("a")).containsExactly("a/say.str match");
    Files.delete(folder.resolve("a/say.str"));
    assertThat(rows("a")).containsExactly("a/say absent");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--target tasks/corner.target.trace", "--exercises tasks"})
  void eachLearnerOfADownloadHasARow(String option) throws IOException {
    shell
        .write("class/Ann 1/corner.ff", CORNER)
        .write("class/Ann 1/corner", "the executable")
        .write("class/Ann 1/README", "Hello")
        .write("class/Bo 2/corner.ff.txt", CORNER)
        .write("class/Cy 3/corner", CORNER)
        .write("class/Di 4/corner.png", "a picture")
        .write("class/Ed 5/corner.txt", "1 on [1, 0")
        .write("class/__MACOSX/._corner.ff", "");
    assertThat(rows("class " + option))
        .containsExactly(
            "class/Ann 1/corner.ff match",
            "class/Bo 2/corner.ff.txt match",
            "class/Cy 3/corner match",
            "class/Di 4/corner absent",
            "class/Ed 5/corner.txt errors");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "corner.ff.txt",
        "corner",
        "Corner.FF",
        "corner (1).ff",
        "corner.ff.ff",
        "corner.txt"
      })
  void aNameThatIsNearlyRightFindsItsTarget(String name) throws IOException {
    shell.write("tasks/" + name, CORNER);
    assertThat(rows("tasks")).containsExactly("tasks/" + name + " match");
    assertThat(shell.run(List.of("compare", "tasks/" + name)).status()).isZero();
  }

  @Test
  void theTextTellsTheLanguageWhereTheNameDoesNot() throws IOException {
    shell
        .write("key.cv", "int main() { draw([lineXY(0, 0, 90, 90)]); }")
        .write("class/ann", "int main() { draw([lineXY(90, 90, 0, 0)]); }")
        .write("class/bo", "int main() { draw(");
    assertThat(rows("class --target key.cv")).containsExactly("class/ann match", "class/bo errors");
  }

  @Test
  void dataFilesAreNoSubmissions() throws IOException {
    shell
        .write("a/hello.txt", "hello")
        .write("a/words", "some words")
        .write("a/ann.str", HELLO)
        .write("a/bo", HELLO);
    assertThat(rows("a --target a/hello.txt")).containsExactly("a/ann.str match", "a/bo match");
  }

  @Test
  void aProgramWithNoTargetHasARowToo() throws IOException {
    shell.write("tasks/conrer.ff", CORNER);
    assertThat(rows("tasks")).containsExactly("tasks/conrer.ff errors", "tasks/corner absent");
    assertThat(shell.run("compare tasks").err()).contains("put conrer.target.trace beside it");
  }

  @Test
  void exercisesComeFromTheirOwnFolderAlone() throws IOException {
    shell
        .write("tasks/corner.ff", "// The starter")
        .write("tasks/week2/hello.target.txt", "hello")
        .write("week1/corner.ff", "1 on [1, 0]")
        .write("week1/corner.target.trace", "line 0 0 1 0")
        .write("week1/corner.exercise.json", "{\"tolerance\": 100}")
        .write("week1/data/corner.txt", "some data")
        .write("week1/mine.target.trace", TRACE);
    assertThat(rows(". --exercises tasks"))
        .containsExactly("./hello absent", "./week1/corner.ff differs");
    assertThat(rows("week1/corner.ff --exercises tasks"))
        .containsExactly("week1/corner.ff differs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --exercises nowhere             | cannot read nowhere
          --exercises bare                | bare has no exercises
          --exercises .                   | are exercises of one name
          --exercises a.ff                | takes a folder
          --exercises tasks --target a.ff | give one
          --exercises tasks               | a.ff has the name of no exercise
          """)
  void aWrongFolderOfExercisesIsRefused(String options, String why) throws IOException {
    shell.write("bare/notes.txt", "").write("more/corner.target.ff", CORNER);
    Shell.Result run = shell.write("a.ff", CORNER).run("compare a.ff " + options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(why);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void everyLinkHasARow() throws IOException {
    shell.write("key.ff", CORNER).write("home/corner.ff", CORNER).write("class/a.ff", CORNER);
    Files.createSymbolicLink(folder.resolve("class/b.ff"), Path.of("../home/corner.ff"));
    Files.createSymbolicLink(folder.resolve("class/c.ff"), Path.of("gone.ff"));
    Files.createSymbolicLink(folder.resolve("class/d"), Path.of("../home"));
    Files.createSymbolicLink(folder.resolve("class/e.ff"), Path.of("../key.ff"));
    Files.createLink(folder.resolve("class/f.ff"), folder.resolve("key.ff"));
    assertThat(rows("class key.ff --target key.ff"))
        .containsExactly(
            "class/a.ff match",
            "class/b.ff match",
            "class/c.ff errors",
            "class/d errors",
            "class/e.ff errors",
            "class/f.ff errors",
            "key.ff match");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameThatDoesNotDecodeIsGraded(@TempDir Path home) throws Exception {
    shell.write("a.ff", CORNER);
    String script =
        """
        name=$(printf 'Ren\\351')
        mkdir -p "class/$name"; cp a.ff "class/$name.ff"; cp a.ff "class/$name/corner.ff"
        linework compare class --target a.ff; linework compare class --exercises tasks
        rm -r class
        """;
    assertThat(Installation.in(home).run(folder, script).out())
        .isEqualTo(
            """
            class/Ren�.ff: match
            class/Ren�/corner.ff: match
            2 of 2 match
            class/Ren�.ff: errors. No exercise has this name.
            class/Ren�/corner.ff: match
            1 of 2 match
            """);
  }

  @ParameterizedTest
  @CsvSource({"text, ''", "csv, ''", "json, ]"})
  @DisabledOnOs(OS.WINDOWS)
  void stoppingKeepsTheRowsSoFar(String format, String end, @TempDir Path home) throws Exception {
    shell.write("a.ff", CORNER).write("b.ff", "while 1 < 2 { }");
    String script = "exec linework compare a.ff b.ff --target a.ff --max-seconds 0 --format ";
    Process process = Installation.in(home).shell(folder, script + format).start();
    try (BufferedReader out = process.inputReader()) {
      assertThat(out.lines().anyMatch(line -> line.contains("match"))).isTrue();
      process.toHandle().destroy();
      assertThat(String.join("", out.lines().toList())).isEqualTo(end);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "corner.exercise.json.txt, corner.exercise.json",
    "corner.excercise.json, corner.exercise.json",
    "Corner.exercise.json, corner.exercise.json",
    "conrer.exercise.json, corner.exercise.json",
    "corner_exercise.json, corner.exercise.json",
    "corner.exercise (1).json, corner.exercise.json",
    "corner.input.txt.txt, corner.input.txt",
    "Corner.imput.txt, corner.input.txt",
    "two.taget.ff, two.target.ff",
    "20-greeting.taget.txt, 20-greeting.target.txt",
    "two.target.ff.txt, two.target.ff",
    "my-first-one.target.trace.txt, my-first-one.target.trace"
  })
  void aMisnamedFileIsRefused(String name, String meant) throws IOException {
    shell.write("tasks/" + name, "{}").write("corner.ff", CORNER);
    Shell.Result run = shell.run("compare corner.ff --exercises tasks");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(name + " under that name; rename it to " + meant);
    assertThat(shell.run("exercises out --from tasks").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "corner2.exercise.json",
        "corner.exercise.pdf",
        "corner.output.txt",
        "corner.input2.txt",
        "two.target.png",
        "archery-target.ff"
      })
  void anotherNameIsNoMistake(String name) throws IOException {
    shell.write("tasks/" + name, "{}").write("corner.ff", CORNER);
    assertThat(rows("corner.ff --exercises tasks")).containsExactly("corner.ff match");
  }

  @Test
  void oneRightNameMakesAClass() throws IOException {
    shell.write("class/ann/corner.ff", CORNER);
    Files.createDirectory(folder.resolve("class/cy"));
    assertThat(rows("class --exercises tasks"))
        .containsExactly("class/ann/corner.ff match", "class/cy/corner absent");
    shell.write("class/bo/korner.ff", CORNER).write("class/list.csv", "");
    assertThat(rows("class --exercises tasks"))
        .containsExactly(
            "class/ann/corner.ff match",
            "class/bo/corner absent",
            "class/bo/korner.ff errors",
            "class/cy/corner absent");
  }

  @Test
  void oneRightHandInBesideUnrelatedFilesIsAClass() throws IOException {
    shell.write("class/ann/corner.ff", CORNER).write("class/bo/essay.docx", "");
    shell.write("class/cy/mine.ff", CORNER).write("class/list.csv", "");
    assertThat(rows("class --exercises tasks"))
        .containsExactly(
            "class/ann/corner.ff match",
            "class/bo/corner absent",
            "class/cy/corner absent",
            "class/cy/mine.ff errors");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--target tasks/corner.target.trace", "--exercises tasks"})
  void onlyTheLatestCopyHasPoints(String option) throws IOException {
    shell.write("class/ann/corner.ff", CORNER).write("class/ann/corner (1).ff", CORNER);
    shell.write("class/bo/corner.ff", CORNER);
    assertThat(shell.run("compare class --format csv " + option).out().lines().skip(1))
        .containsExactly(
            "\"class/ann/corner (1).ff\",match,0,0,,1,1,",
            "class/ann/corner.ff,match,0,0,"
                + "\"This copy has no points: class/ann/corner (1).ff counts.\",0,0,",
            "class/bo/corner.ff,match,0,0,,1,1,");
  }

  @Test
  void aCopyThatWouldEarnMoreIsNoted() throws IOException {
    shell.write("class/ann/corner.ff", "3 on [1, 0]").write("class/ann/backup/corner.ff", CORNER);
    shell.write("class/bo/corner.ff", CORNER).write("class/bo/corner (1).ff", "");
    assertThat(shell.run("compare class --exercises tasks").err().replace('\\', '/'))
        .isEqualTo(
            "note: class/ann/backup/corner.ff: This copy would earn 1 point, but class/ann/corner.ff counts, and earns 0.\n");
  }

  @Test
  void aDownloadWithNoFoldersIsAClass() throws IOException {
    shell.write("class/leeann_1_11_corner-1.ff", CORNER).write("class/wubo_2_12_essay.pdf", "");
    assertThat(rows("class --exercises tasks"))
        .containsExactly("class/leeann_1_11_corner-1.ff match", "class/wubo/corner absent");
  }

  @Test
  void topicsAreNoLearners() throws IOException {
    shell.write("ann/lines/corner.ff", CORNER).write("ann/docs/notes.md", "");
    assertThat(rows("ann --exercises tasks")).containsExactly("ann/lines/corner.ff match");
    Files.createDirectory(folder.resolve("ann/loops"));
    shell.write("ann/.git/HEAD", "");
    assertThat(rows("ann --exercises tasks")).containsExactly("ann/lines/corner.ff match");
    Files.move(folder.resolve("ann/.git"), folder.resolve(".git"));
    shell.write("tasks/loops/two.target.trace", TRACE);
    assertThat(rows("ann --exercises tasks"))
        .containsExactly("ann/lines/corner.ff match", "ann/two absent");
  }

  @Test
  void dataComesFromTheExercisesFolder() throws IOException {
    String show = "main(^) -> ^ { open(\"in\"; \"words.txt\"); write(read()); }";
    shell.write("mine/show.target.str", show).write("mine/words.txt", "right");
    shell.write("class/a/show.str", show);
    shell.write("class/b/show.str", show.replace("words", "own")).write("class/b/own.txt", "right");
    shell.write("mine/other.target.txt", "right");
    shell.write("class/c/show.str", show.replace("words", "other.target"));
    assertThat(rows("class --exercises mine"))
        .contains("class/a/show.str match", "class/b/show.str failed", "class/c/show.str failed");
  }

  @Test
  void aLargeFileOfAnyNameIsData() throws IOException {
    String large = CORNER.repeat(5_000);
    shell.write("a/ann.ff", CORNER).write("a/huge.txt", large).write("a/numbers", large);
    assertThat(rows("a --target tasks/corner.target.trace")).containsExactly("a/ann.ff match");
  }

  @Test
  void aRecordingThatHidesAProgramIsNotedOnce() throws IOException {
    shell.write("tasks/corner.target.ff", "2 on [1, 0]");
    shell.write("class/a/corner.ff", CORNER).write("class/b/corner.ff", CORNER);
    Shell.Result run = shell.run("compare class --exercises tasks");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("corner.target.trace counts, and not").hasLineCount(1);
  }

  private List<String> rows(String arguments) {
    return JsonParser.parseString(shell.run("compare " + arguments + " --format json").out())
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .map(row -> row.get("file").getAsString() + " " + row.get("result").getAsString())
        .toList();
  }
}
