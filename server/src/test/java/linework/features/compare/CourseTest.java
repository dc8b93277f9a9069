package linework.features.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import linework.app.cli.Shell;
import linework.compiler.languages.Languages;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseTest {
  private static final Path TEACHERS =
      Path.of("src/test/resources/linework/features/compare/course").toAbsolutePath();

  @TempDir Path folder;
  private Shell shell;
  private List<String> names;

  @BeforeEach
  void copyTheCourse() throws IOException {
    shell = new Shell(folder);
    assertThat(shell.run("exercises course").status()).isZero();
    try (Stream<Path> files = Files.list(TEACHERS)) {
      names =
          files
              .map(file -> "course/" + file.getFileName())
              .filter(name -> Languages.ofFile(name).isPresent() && !TargetFile.isTarget(name))
              .sorted()
              .toList();
    }
  }

  @Test
  void itIsThePupilsCopyOfTheTeachersFolder() throws IOException {
    assertThat(shell.run(List.of("exercises", "fresh", "--from", TEACHERS.toString())).err())
        .isEmpty();
    assertThat(Course.read(folder.resolve("course")))
        .as("the course; empty its folder, and fill it with `linework exercises --from`")
        .usingRecursiveComparison()
        .isEqualTo(Course.read(folder.resolve("fresh")));
  }

  @Test
  void eachStarterRunsAndDiffers() {
    assertThat(
            shell
                .run("compare course")
                .out()
                .lines()
                .map(line -> line.replaceFirst(": differs[ .].*", "")))
        .containsExactlyElementsOf(
            Stream.concat(names.stream(), Stream.of("0 of 25 match")).toList());
    assertThat(names.stream().map(name -> Languages.ofFile(name).orElseThrow()))
        .containsAll(Languages.all());
  }

  @Test
  void eachStarterIsTidyAndStatesItsTask() throws IOException {
    assertThat(shell.run("check --format json course").out()).isEqualTo("[]\n");
    assertThat(shell.run("fmt --check course").status()).isZero();
    for (String name : names) {
      List<String> lines = Files.readAllLines(folder.resolve(name));
      assertThat(lines.get(0)).startsWith("/");
      assertThat(lines).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(64));
    }
  }

  @Test
  void eachSolutionMatchesAndIsNotOverwritten() throws IOException {
    for (String name : names) {
      Path starter = folder.resolve(name);
      Files.copy(
          TEACHERS.resolve(starter.getFileName().toString().replace(".", ".target.")),
          starter,
          StandardCopyOption.REPLACE_EXISTING);
    }
    Files.delete(folder.resolve("course/01-line.target.trace"));
    int kept = Course.read(folder.resolve("course")).size();
    assertThat(shell.run("exercises course").out())
        .isEqualTo("Wrote 1 file to course, and kept the " + kept + " already there.\n");
    assertThat(shell.run("compare course").out()).endsWith("25 of 25 match\n");
  }

  /** A model wrote the answers: up to exercise 22, from only the starters and the manual. */
  @ParameterizedTest
  @CsvSource({"right, 2, match", "wrong, 1, differs"})
  void otherAnswersGetTheirVerdictsInBothFolders(String kind, int each, String verdict)
      throws IOException {
    Map<String, byte[]> answers = new TreeMap<>();
    try (Stream<Path> files = Files.list(TEACHERS.resolveSibling("answers").resolve(kind))) {
      for (Path file : files.toList()) {
        // 04-stairs.a.ff is the answer of a pupil called a.
        String name = file.getFileName().toString().replaceFirst("(.*)\\.(\\w)\\.", "$2/$1.");
        answers.put("class/" + name, Files.readAllBytes(file));
      }
    }
    for (var answer : answers.entrySet()) {
      shell.write(answer.getKey(), answer.getValue());
    }
    assertThat(answers).hasSizeGreaterThanOrEqualTo(each * names.size());

    for (String exercises : List.of("course", TEACHERS.toString())) {
      String report = shell.run(List.of("compare", "class", "--exercises", exercises)).out();
      assertThat(
              report
                  .lines()
                  .filter(line -> line.startsWith("class/") && !line.contains(": absent")))
          .hasSameSizeAs(answers.keySet())
          .allSatisfy(line -> assertThat(line).contains(": " + verdict));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "04-stairs, ff, changes the first number that you store in `steps`",
    "05-star, ff, a loop that does at least 75% of the drawing",
    "06-frames, ff, which the program calls",
    "17-koch, frac, a gram named `koch` with a plain number as its depth"
  })
  void aHintSaysWhatTheExerciseNeeds(String name, String extension, String hint)
      throws IOException {
    Path answer = TEACHERS.resolveSibling("answers/wrong/" + name + ".b." + extension);
    String program = "course/" + name + "." + extension;
    shell.write(program, Files.readAllBytes(answer));
    assertThat(shell.run("compare " + program).out()).contains(hint);
  }

  @Test
  void anEmptyFileIsWrittenAgain() throws IOException {
    Path emptied = Files.writeString(folder.resolve("course/01-line.ff"), "");
    assertThat(shell.run("exercises course").out()).startsWith("Wrote 1 file");
    assertThat(emptied).hasBinaryContent(Course.starter(emptied)).isNotEmptyFile();
  }

  @Test
  void anExerciseFromBeforeThereWereCasesGetsNone() throws IOException {
    shell.write("old/04-stairs.target.trace", shell.bytes("course/04-stairs.target.trace"));
    assertThat(shell.run("exercises old").status()).isZero();
    // The first run has added other exercises, with their cases.
    assertThat(shell.run("exercises old").status()).isZero();
    assertThat(folder.resolve("old/04-stairs.exercise.json")).doesNotExist();
    assertThat(folder.resolve("old/06-frames.exercise.json")).exists();
  }

  @Test
  void aFileIsNoFolder() {
    assertThat(shell.run("exercises course/01-line.ff").err()).contains("it is not a folder");
  }
}
