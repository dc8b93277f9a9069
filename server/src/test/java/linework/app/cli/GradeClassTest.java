package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code linework grade}. */
class GradeClassTest {
  private static final String RIGHT = "1 on [1, 0]\n1 on [0, 1]\n";
  private static final String WRONG = "1 on [1, 0]\n2 on [0, 1]\n";
  private static final String STARTER = "/* Draw a corner. */\n1 on [1, 0]\n";
  private static final String HELLO = "main(^) -> ^ { write(\"hello\"); }";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void setTwoExercises() throws IOException {
    shell = new Shell(folder).write("mine/corner.target.ff", RIGHT);
    shell.write("mine/corner.ff", STARTER).write("mine/hello.target.txt", "hello");
  }

  /** The first file is right, and the second wrong. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Ann Lee_1_assignsubmission_file/corner.ff   | Bo_2_assignsubmission_onlinetext/onlinetext.html | Ann Lee=1 Bo=0
          Ann_1_assignsubmission_file_/Corner.FF.txt  | Ann_2_assignsubmission_file_/corner.ff           | Ann (1)=1 Ann (2)=0
          Ann B. Lee_1_assignsubmission_file_corner   | Default group_assignsubmission_file_corner.ff    | Ann B. Lee=1 Default group=0
          a/Ann_1_assignsubmission_file/corner.ff     | b/Ann_2_assignsubmission_file/hello.str          | Ann=1
          leeann_LATE_1_12_corner-1.ff                | leeann_LATE_1_11_corner.ff                       | leeann=1
          leeann_1_11_corner.ff-1.txt                 | wubo_2_text.html                                 | leeann=1 wubo=0
          LATE_anon_Ab3dE_11_corner.ff                | anon_x9Yz1_12_corner.ff                          | anon_Ab3dE=1 anon_x9Yz1=0
          Week 1/Ann Lee - corner(1).ff               | Week 1/Bo Wu - cornet.ff                         | Ann Lee=1 Bo Wu=0
          Ann Lee – corner (2).ff                     | ann lee - hello.str                              | Ann Lee=1
          corner - Ann Lee(1).ff                      | corner - Ann Lee.ff                              | Ann Lee=1
          class/corner(1).ff                          | class/corner.ff                                  | corner(1).ff=1 corner.ff=0
          hw-1-submissions/hw-1-ann-l/src/corner.ff   | hw-1-submissions/hw-1-bo/corner.ff               | ann-l=1 bo=0
          Ann\\corner (10).ff                         | Ann\\corner (2).ff                               | Ann=1
          all\\Ann\\corner.ff                         | all\\Bo\\essay.docx                              | Ann=1 Bo=0
          Zoe\u0308/corner (2).ff                     | Zo\u00eb/corner.ff                               | Zo\u00eb=1
          Ann/corner.ff                               | __MACOSX/Ann/._corner.ff                         | Ann=1
          Ann/corner.ff                               | Ann/corner (1).ff.pdf                            | Ann=1
          Ann/corner.ff                               | Ann/backup/corner.ff                             | Ann=1
          Ann/corner.ff                               | Ann/old 2026/corner (1).ff                       | Ann=1
          Ann_1_assignsubmission_file/v2/corner.ff    | Ann_1_assignsubmission_file/v1/corner.ff         | Ann=1
          Ann/corner.ff                               | Ann/corner - Copy.ff                             | Ann=1
          Ann/corner.ff                               | Bo/                                              | Ann=1 Bo=0
          7a/Ann/corner.ff                            | 7a/Bo/corner.ff                                  | Ann=1 Bo=0
          =1+1/corner.ff                              | Bo/corner.ff                                     | '=1+1=1 Bo=0
          """)
  void eachPupilIsFound(String right, String wrong, String totals) throws IOException {
    shell.write("class.zip", zip(UTF_8, right, RIGHT, wrong, WRONG));
    assertThat(totals("class.zip")).isEqualTo(totals);
  }

  @Test
  void theGradeBookOpensInExcel() throws IOException {
    shell.write("class/Lee, Ann/corner.ff", RIGHT).write("class/Lee, Ann/hello.str", HELLO);
    Files.createDirectory(folder.resolve("class/Bo"));
    assertThat(grade("class"))
        .isEqualTo(
            new Shell.Result(
                0,
                """
                [1/2] Bo: 0 of 2 points
                [2/2] Lee, Ann: 2 of 2 points
                Wrote grades.csv, index.html and the pupils' pages to out.
                """,
                ""));
    assertThat(shell.text("out/grades.csv"))
        .isEqualTo("\uFEFFpupil,corner,hello,total\nBo,0,0,0\n\"Lee, Ann\",1,1,2\n");
  }

  @Test
  void clonesAreNamedByTheirLogins() throws IOException {
    shell.write("class/week-1-ann/.git/HEAD", "").write("class/week-1-ann/corner.ff", RIGHT);
    shell.write("class/week-1-bo-w/.git/HEAD", "");
    assertThat(totals("class")).isEqualTo("ann=1 bo-w=0");
  }

  @Test
  void theNewestCopyCountsUnlessItIsTheStarter() throws IOException {
    shell.write("class/Ann/corner.ff", RIGHT).write("class/Ann/corner (1).ff", WRONG);
    Files.setLastModifiedTime(folder.resolve("class/Ann/corner (1).ff"), FileTime.fromMillis(0));
    shell.write("class/Bo/corner.ff", RIGHT);
    shell.write(
        "class/Bo/handout 2.zip",
        zip(UTF_8, "corner.ff", STARTER.replace("\n", "\r\n"), "corner.target.ff", RIGHT));
    shell.write("class/Cy/corner.ff", STARTER).write("class/Cy/corner.target.ff", STARTER);
    assertThat(totals("class")).isEqualTo("Ann=1 Bo=1 Cy=0");
    assertThat(shell.text("out/pupils/Cy.html")).contains("is the starter");
  }

  @ParameterizedTest
  @CsvSource({
    "'\uFEFF', UTF-8",
    "'\uFEFF', UTF-16LE",
    "'\u00A0', UTF-8",
    "'', windows-1252",
    "'', ASCII"
  })
  void theStarterIsKnownHoweverItIsSaved(String start, String encoding) throws IOException {
    String starter = "/* Zoë’s corner */\n1 on [1, 0]\n";
    shell.write("mine/corner.ff", starter).write("class/Ann/corner.ff", RIGHT);
    shell.write("class/Ann/corner (1).ff", (start + starter).getBytes(encoding));
    Files.setLastModifiedTime(folder.resolve("class/Ann/corner.ff"), FileTime.fromMillis(0));
    assertThat(totals("class")).isEqualTo("Ann=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \r\n", "\uFEFF"})
  void anEmptyCopyNeverBeatsWork(String empty) throws IOException {
    shell.write("class/Ann/corner.ff", RIGHT).write("class/Ann/corner (1).ff", empty);
    Files.setLastModifiedTime(folder.resolve("class/Ann/corner.ff"), FileTime.fromMillis(0));
    assertThat(totals("class")).isEqualTo("Ann=1");
    assertThat(shell.text("out/index.html").replace('\\', '/'))
        .contains("It is empty; Ann/corner.ff counts.")
        .doesNotContain("Files to check");
  }

  @Test
  void aCopyThatWouldEarnMoreIsToBeChecked() throws IOException {
    shell.write("class/Ann/corner.ff", WRONG).write("class/Ann/old/corner.ff", RIGHT);
    shell.write("class/Bo/corner.ff", WRONG).write("class/Bo/old/corner.ff", "3 on [1, 0]");
    shell.write("class/Cy/corner.ff", RIGHT).write("class/Cy/old/corner.ff", RIGHT);
    String loss = "This copy would earn 1 point, but Ann/corner.ff counts, and earns 0.";

    assertThat(grade("class").err().replace('\\', '/'))
        .isEqualTo("note: Ann/old/corner.ff: " + loss + "\n");
    assertThat(shell.text("out/grades.csv")).contains("Ann,0,0,0");
    assertThat(shell.text("out/index.html").replace('\\', '/'))
        .containsSubsequence("Files to check", loss, "Passed over", "Bo/corner.ff counts.");
    assertThat(shell.text("out/pupils/Ann.html").replace('\\', '/'))
        .contains("<code>Ann/old/corner.ff</code>: " + loss);
  }

  @Test
  void whatCannotBePlacedIsListed() throws IOException {
    byte[] deep = zip(UTF_8, "corner.ff", RIGHT);
    byte[] fromWindows = zip(Charset.forName("IBM437"), "Übung/corner.ff", RIGHT);
    for (int i = 0; i < 3; i++) {
      deep = zip(UTF_8, "more.zip", deep);
    }
    shell.write(
        "class.zip",
        zip(
            UTF_8,
            "Ann/work.zip",
            fromWindows,
            "Bo/korner.ff",
            RIGHT,
            "Bo/broken.zip",
            "no zip",
            "Cy/deep.zip",
            deep,
            "Di/corner.ff",
            " ".repeat(2 << 20) + RIGHT,
            "corner.ff",
            RIGHT,
            "../outside.ff",
            RIGHT));
    assertThat(totals("class.zip")).isEqualTo("Ann=1 Bo=0 Cy=0 Di=0");
    assertThat(shell.text("out/index.html"))
        .contains("korner.ff", "Is it for corner?", "broken.zip", "more than 3 deep")
        .contains("it is over 1 MB", "does not say whose", "leads out of the zip");
    assertThat(shell.names()).containsExactly("class.zip", "mine", "out");
  }

  @Test
  void aShortNameThatIsMisspeltGetsAGuess() throws IOException {
    shell.write("mine/line.target.ff", RIGHT).write("class/Ann/line.ff", RIGHT);
    shell.write("class/Bo/lien.ff", RIGHT).write("class/Cy/lne.ff", RIGHT);
    shell.write("class/Di/link.ff", RIGHT);

    assertThat(grade("class").err().replace('\\', '/'))
        .contains("Bo/lien.ff: No exercise has this name. Is it for line?")
        .contains("Cy/lne.ff: No exercise has this name. Is it for line?")
        .contains("Di/link.ff: No exercise has this name.\n");
  }

  @Test
  void onlyFilesThatMayCostPointsAreToBeChecked() throws IOException {
    shell.write("mine/sheet.pdf", "task").write("class/Ann/sheet.pdf", "task");
    shell.write("class/Ann/corner.ff", RIGHT).write("class/Ann/corner.target.ff", RIGHT);
    shell.write("class/Ann/README.md", "").write("class/Bo/corner.ff", STARTER);
    shell.write("class/Bo/corner.target.ff", RIGHT).write("class/Cy/My_Corner.ff", RIGHT);
    shell.write("class/Di/corner.docx", "").write("class/Di/hello.str", zip(UTF_8, "a.xml", ""));

    assertThat(grade("class").err().replace('\\', '/'))
        .isEqualTo(
            """
            note: Bo/corner.target.ff: It has the name of a target, which is never graded. Is it for corner?
            note: Cy/My_Corner.ff: No exercise has this name. Is it for corner?
            note: Di/corner.docx: It is a document, and a program must be saved as plain text.
            """);
    assertThat(shell.text("out/pupils/Di.html")).contains("it is a zip, or a document");
  }

  @Test
  void aWrongExtensionThatMayCostPointsIsToBeChecked() throws IOException {
    shell.write("class/Ann/corner.cv", RIGHT).write("class/Bo/hello.ff", HELLO);
    shell.write("class/Cy/corner.txt", RIGHT).write("class/Cy/corner.ff", WRONG);
    shell.write("class/Di/corner.txt", WRONG).write("class/Di/corner.ff", RIGHT);
    shell.write("class/Ed/corner.ff.txt", "My corner").write("class/Flo/corner", RIGHT);
    shell.write("class/Gus/corner.ff", "My corner").write("class/Hal/corner.cv", "");
    shell.write("class/Ivy/corner.cv", RIGHT).write("class/Ivy/corner.ff", WRONG);
    Files.setLastModifiedTime(folder.resolve("class/Ivy/corner.cv"), FileTime.fromMillis(0));
    assertThat(grade("class").err().replace('\\', '/'))
        .isEqualTo(
            """
            note: Cy/corner.txt: This copy would earn 1 point, but Cy/corner.ff counts, and earns 0.
            note: Ivy/corner.cv: It may be the answer under another extension, but Ivy/corner.ff counts.
            note: Ann/corner.cv: It has errors in Curve, but none in Firefly. Should its name end in .ff?
            note: Bo/hello.ff: The program draws, but the target is a text.
            note: Ed/corner.ff.txt: It has errors, and its name is not quite that of a program. Is it the right file?
            """);
  }

  @Test
  void aHandoutIsToldFromTheTeachersFolder() throws IOException {
    shell.write("mine/corner.exercise.json", "{\"cases\": [{}, {\"seed\": 2, \"hidden\": true}]}");
    shell.write("class/Ann/corner.ff", RIGHT).run("exercises handout --from mine");
    assertThat(shell.run("grade class --exercises handout -o out").err())
        .startsWith("note: handout looks like the pupils' copy, which lacks the hidden cases");
    shell.write("mine/.devcontainer/devcontainer.json", "{}");
    assertThat(grade("class").err()).isEmpty();
  }

  @Test
  void aGradingAmongThePupilsNeitherAddsNorHidesOne() throws IOException {
    shell.write("class/Ann/corner.ff", RIGHT).write("class/Bo/corner.ff", RIGHT);

    for (String out : List.of("class/first", "class/Ann", "class/second")) {
      assertThat(shell.run("grade class --exercises mine -o " + out).out())
          .startsWith("[1/2] Ann: 1 of 2 points\n[2/2] Bo: 1");
    }
  }

  @Test
  void aFileIsNoOutput() throws IOException {
    shell.write("class/Ann/corner.ff", RIGHT);

    assertThat(shell.run("grade class --exercises mine -o a.csv").err()).contains("names a folder");
    assertThat(shell.names()).containsExactly("class", "mine");
  }

  @Test
  void aZipOfTooManyFilesHarmsNoOtherPupil() throws IOException {
    Object[] files = new Object[20_002];
    Arrays.setAll(files, i -> i % 2 == 0 ? i + "/" : "");
    shell.write("class/Ann.zip", zip(UTF_8, files)).write("class/Bo/corner.ff", RIGHT);
    assertThat(totals("class")).isEqualTo("Ann=0 Bo=1");
    assertThat(shell.text("out/index.html")).contains("more than 10,000 files");
  }

  @Test
  void theCommonestMistakeComesFirst() throws IOException {
    shell.write("class/Ann/corner.ff", RIGHT).write("class/Bo/corner.ff", "1 on [1, 0");
    shell.write("class/Cy/corner.ff", WRONG).write("class/Ed/corner.ff", "/* Mine */\n\n" + WRONG);
    shell.write("class/Di/corner.ff", "1 on [1, 0]\n1 on [0, 1]\n1 on [0, 1]\n");
    shell.write("class/Flo/corner.ff", RIGHT + "1 on [1, 0]\n");
    grade("class");
    assertThat(shell.text("out/index.html").replaceAll("<[^>]*>", ""))
        .containsSubsequence(
            "3 pupils: differs", "Cy, Di, Ed", "1 pupil: errors", "Flo", "1 pupil: match")
        .contains("layout and comments:\n\nCy, Ed\n");
  }

  @Test
  void aPageShowsTheCauseAndNoOtherPupil() throws IOException {
    shell.write("class/Ann/corner.ff", WRONG).write("class/Bodil/corner.ff", WRONG);
    shell.write("class/Ann/hello.str", "main(^) -> ^ { write(\"<i>\") }");
    grade("class");
    assertThat(shell.text("out/pupils/Ann.html"))
        .contains(
            "class=\"line marked\" data-line=\"2\"", "<svg", "Blue dashes", "Line 1 has an error")
        .doesNotContain("Bodil", "<a ", "<i>");
  }

  @Test
  void aPageGivesNoHiddenCaseAway() throws IOException {
    String echo = "main(^) -> ^ { write(read()); }";
    shell.write("mine/echo.target.str", echo).write("mine/open.txt", "plain");
    shell.write("mine/other.txt", "SECRET");
    shell.write(
        "mine/echo.exercise.json",
        """
        {"cases": [{"name": "SECRET", "input": "other.txt", "hidden": true}, {"input": "open.txt"}]}
        """);
    shell.write("class/Ann/echo.str", echo).write("class/Bo/echo.str", HELLO);
    shell.write("class/Cy/echo.str", HELLO.replace("hello", "plain"));
    shell.write("class/Di/echo.str", echo.replace("{", "{ open(\"in\"; \"other.txt\");"));
    shell.write("class/Ed/notes.md", "");

    assertThat(totals("class")).isEqualTo("Ann=2 Bo=0 Cy=1 Di=1 Ed=0");
    assertThat(shell.text("out/pupils/Ed.html")).doesNotContain("hidden cases");
    for (String pupil : List.of("Ann", "Bo", "Cy", "Di")) {
      assertThat(shell.text("out/pupils/" + pupil + ".html"))
          .contains("hidden cases")
          .doesNotContain("SECRET");
    }
    assertThat(shell.text("out/index.html")).contains("SECRET");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkShowsNothingOfAnotherPupil() throws IOException {
    shell.write("class/Ann/corner.ff", "/* By Ann */\n" + RIGHT).write("class/Bo/notes.md", "");
    Files.createSymbolicLink(folder.resolve("class/Bo/corner.ff"), Path.of("../Ann/corner.ff"));
    assertThat(totals("class")).isEqualTo("Ann=1 Bo=0");
    assertThat(shell.text("out/pupils/Bo.html")).contains("it is a link").doesNotContain("Ann");
  }

  @Test
  void gradingAgainReplacesOnlyItsOwnFiles() throws IOException {
    shell.write("class/Ann/corner.ff", WRONG).write("class/Bo.zip", "");
    shell.write("out/pupils/notes.html", "mine");
    grade("class");
    Files.delete(folder.resolve("class/Bo.zip"));
    shell.write("class/Ann/corner.ff", RIGHT);
    assertThat(totals("class")).isEqualTo("Ann=1");
    assertThat(written())
        .containsEntry("pupils/notes.html", "mine")
        .containsOnlyKeys(
            ".linework-grading",
            "grades.csv",
            "index.html",
            "pupils/Ann.html",
            "pupils/notes.html");
  }

  @ParameterizedTest
  @CsvSource({
    "out/grades.csv, its grades.csv is your own",
    "out/pupils/Bo.html, its pupils/Bo.html is your own",
    "mine/corner.target.ff, cannot use"
  })
  void aGradingThatFailsChangesNothing(String spoilt, String why) throws IOException {
    shell.write("class/Ann/corner.ff", WRONG);
    grade("class");
    shell.write("class/Bo/corner.ff", RIGHT).write(spoilt, "my own words");
    Map<String, String> before = written();
    Shell.Result again = grade("class");
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains(why);
    assertThat(written()).isEqualTo(before);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aGradingThatIsStoppedChangesNothing(@TempDir Path home) throws Exception {
    shell.write("class/Ann/corner.ff", RIGHT);
    grade("class");
    Map<String, String> before = written();
    shell.write("class/Bo/corner.ff", "while 1 < 2 { }");
    String script = "exec linework grade class --exercises mine -o out --max-seconds 0";
    Process process = Installation.in(home).shell(folder, script).start();
    try (BufferedReader out = process.inputReader()) {
      assertThat(out.readLine()).startsWith("[1/2] Ann");
      process.toHandle().destroy();
      assertThat(out.lines()).isEmpty();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
    }
    assertThat(written()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "nowhere, no such file",
    "mine/corner.ff, it is no zip",
    "mine, holds a target",
    "bare, no pupil"
  })
  void wrongSubmissionsAreRefused(String given, String why) throws IOException {
    Shell.Result run =
        shell.write("bare/notes.md", "").run("grade " + given + " --exercises mine -o out");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(why);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private Shell.Result grade(String submissions) {
    return shell.run("grade " + submissions + " --exercises mine -o out");
  }

  private String totals(String submissions) throws IOException {
    Shell.Result run = grade(submissions);
    assertThat(run.status()).as(run.err()).isZero();
    Stream<String> rows = shell.text("out/grades.csv").lines().skip(1);
    return String.join(
        " ", rows.map(row -> row.replace("\"", "").replaceAll(",.*,", "=")).toList());
  }

  private Map<String, String> written() throws IOException {
    Map<String, String> files = new TreeMap<>();
    Path out = folder.resolve("out");
    try (Stream<Path> all = Files.walk(out)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(out.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return files;
  }

  /** Takes each file's name, and then its text or bytes. */
  private static byte[] zip(Charset names, Object... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (int i = 0; i < files.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) files[i]));
        zip.write(
            files[i + 1] instanceof byte[] raw ? raw : files[i + 1].toString().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
