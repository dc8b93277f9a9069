package linework.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts on text programs, and what those may read. */
class CompareTextTest {
  private static final String REFUSED = "a graded program may not read";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void openAShell() {
    shell = new Shell(folder);
  }

  @Test
  void aKeyThatWasGivenNoInputPassesNobody() throws IOException {
    shell
        .write("key.str", program("<!end_input()> { write(read() + \"!\\n\"); }"))
        .write("class/idle.str", program(""));
    assertThat(shell.run("compare class --target key.str"))
        .isEqualTo(
            new Shell.Result(
                2, "", "linework: cannot use key.str as a target: it writes nothing\n"));
  }

  @Test
  void outputsAreNotJoined() throws IOException {
    shell
        .write("key.str", program("write(read() + \"\\n\");"))
        .write("wrong.str", program("[read() == \"a\"] { write(\"a\\nb\\n\"); }"))
        .write("1.txt", "a\n")
        .write("2.txt", "b\n");
    assertThat(
            shell
                .run("compare wrong.str --target key.str --input 1.txt --input 2.txt --format json")
                .out())
        .contains("\"name\":\"1.txt\",\"result\":\"differs\"")
        .contains("\"name\":\"2.txt\",\"result\":\"differs\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--input zero.txt", "--input one.txt --input zero.txt"})
  void aCrashNamesItsInput(String inputs) throws IOException {
    shell
        .write("safe.str", program("write(\"1\");"))
        .write("risky.str", program("write(to_string(1 / to_num(read())));"))
        .write("one.txt", "1")
        .write("zero.txt", "0");
    assertThat(shell.run("compare risky.str --target safe.str " + inputs).out())
        .startsWith("risky.str: failed. With zero.txt, line 1 failed");
    assertThat(shell.run("compare safe.str --target risky.str " + inputs).err())
        .contains("as a target: with zero.txt, line 1 failed");
  }

  @Test
  void theExitStatusCountsAgainstAProgram() throws IOException {
    shell
        .write("key.str", "main(^) -> # { write(\"ok\\n\"); -> 0; }")
        .write("mine.str", "main(^) -> # { write(\"ok\\n\"); exit(1); }")
        .write("ok.txt", "ok\n");
    assertThat(shell.run("compare mine.str --target key.str").out())
        .isEqualTo("mine.str: differs. The exit status is 1, but should be 0.\n");
    assertThat(shell.run("compare mine.str --target mine.str").status()).isZero();
    assertThat(shell.run("compare mine.str --target ok.txt").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          'a\u00a0b' | 'a b'      | 2 it has U+00A0 (no-break space), where the target has a space
          'ab'       | 'a\u200bb' | 2 it has "b", where the target has U+200B (zero width space)
          'ab  '     | 'ab'       | 3 it has a space, where the target has nothing more
          'a b'      | 'a\tb'     | 2 it has a space, where the target has a tab
          '😀с'      | '😀c'      | 2 it has U+0441 (cyrillic small letter es), where the target has "c"
          'e\u0301'  | 'é'        | 1 it has "e" with U+0301 (combining acute accent), where the target has U+00E9 (latin small letter e with acute)
          """)
  void aCharacterThatCannotBeSeenIsNamed(String is, String should, String hint) throws IOException {
    shell.write("say.str", program("write(\"" + is + "\");")).write("say.target.txt", should);
    assertThat(shell.run("compare say.str").out())
        .endsWith(" At column " + hint + ". Line 1 of the program writes that.\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"txt", "str"})
  void trailingSpaceMayBeAllowed(String kind) throws IOException {
    shell
        .write(
            "say.target." + kind,
            kind.equals("txt") ? "a b \r\nc" : program("write(\"a b \\nc\");"))
        .write("say.str", program("write(\"a b\\nc \\t\");"));
    assertThat(shell.run("compare say.str").status()).isEqualTo(1);
    shell.write("say.exercise.json", "{\"allow\": [\"trailing-space\"]}");
    assertThat(shell.run("compare say.str").status()).isZero();
    shell.write("say.str", program("write(\"a  b\\nc\");"));
    assertThat(shell.run("compare say.str").status()).isEqualTo(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void thirtyMillionLinesFitInASmallHeap(@TempDir Path home) throws Exception {
    shell
        .write(
            "a.str",
            program("# i; <i < 3000000> { write(\"" + "\\n".repeat(10) + "\"); i <- i + 1; }"))
        .write("a.target.txt", "a\n\n");
    String script = "JAVA_TOOL_OPTIONS=-Xmx200m linework compare a.str --max-seconds 0";
    assertThat(Installation.in(home).run(folder, script).out())
        .startsWith("a.str: differs (50% missing, over 10,000% extra)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.target.txt",
        "sub/../a.target.txt",
        "a.exercise.json",
        "edge.txt",
        "other.str",
        "sub/a.str.txt",
        "sub/b.target.txt"
      })
  @DisabledOnOs(OS.WINDOWS)
  void noSecretCanBeReadUnderAnyName(String secret) throws IOException {
    shell
        .write("a.target.txt", "42")
        .write("a.exercise.json", "{}")
        .write("b.exercise.json", "{\"cases\": [{\"target\": \"edge.txt\"}]}")
        .write("edge.txt", "42")
        .write("other.str", "42")
        .write("sub/a.str.txt", "42")
        .write("sub/b.target.txt", "42");
    assertThat(verdictOnPrinting(secret, "a.str")).contains("failed", REFUSED);
    Files.createSymbolicLink(folder.resolve("soft"), Path.of(secret));
    assertThat(verdictOnPrinting("soft", "a.str")).contains("failed", REFUSED);
    Files.createLink(folder.resolve("hard"), folder.resolve(secret));
    assertThat(verdictOnPrinting("hard", "a.str")).contains("failed", REFUSED);
  }

  @Test
  void aTargetOfAnyNameAndAClassmateAreSecretToo() throws IOException {
    shell.write("want.txt", "42").write("bo/a", "42");
    assertThat(verdictOnPrinting("want.txt", "a.str --target want.txt")).contains(REFUSED);
    assertThat(verdictOnPrinting("bo/a", ". --target want.txt")).contains(REFUSED);
    shell.write("ann/a.str", printing("data"));
    Files.createLink(folder.resolve("ann/data"), folder.resolve("want.txt"));
    assertThat(shell.run("compare ann --target want.txt").out()).contains(REFUSED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"words.txt", "words", "a.txt", "a.input.txt", "data/a.csv"})
  void dataBesideAProgramCanBeRead(String data) throws IOException {
    shell.write("a.target.txt", "42").write(data, "42");
    Files.createLink(folder.resolve("second-name"), folder.resolve(data));
    assertThat(verdictOnPrinting(data, ".")).isEqualTo("./a.str: match\n");
  }

  @Test
  void aCopyOfTheSolutionCannotBeRead() throws IOException {
    String solution = program("write(\"42\");");
    shell.write("a.target.str", solution).write("old.bak", solution);
    assertThat(verdictOnPrinting("old.bak", "a.str")).contains("failed", REFUSED);
  }

  @Test
  void withTheTeachersExercisesALearnersCopyOfATextIsNotFound() throws IOException {
    shell
        .write("mine/a.target.txt", "42")
        .write("ann/copy.txt", "42")
        .write("ann/a.str", printing("copy.txt"));
    assertThat(shell.run("compare ann --exercises mine").out()).contains("a.str: failed");
  }

  @Test
  void aProgramMayReadItself() throws IOException {
    shell.write("a.target.txt", printing("a.str"));
    assertThat(verdictOnPrinting("a.str", ".")).isEqualTo("./a.str: match\n");
  }

  private String verdictOnPrinting(String file, String arguments) throws IOException {
    return shell.write("a.str", printing(file)).run("compare " + arguments).out();
  }

  private static String printing(String file) {
    return program("open(\"in\"; \"" + file + "\"); write(read());");
  }

  private static String program(String body) {
    return "main(^) -> ^ { " + body + " }";
  }
}
