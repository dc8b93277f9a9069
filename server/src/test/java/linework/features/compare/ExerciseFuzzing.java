package linework.features.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import linework.app.cli.Shell;
import org.apache.commons.io.file.PathUtils;

/**
 * Any exercise file is refused with a reason, or gives verdicts. A solution that matches also
 * matches in the pupils' copy. An input's first byte chooses the language, and the rest is the
 * file.
 */
public final class ExerciseFuzzing {
  private record Solution(String extension, String text) {}

  private static final List<Solution> SOLUTIONS =
      List.of(
          new Solution(".ff", "n = 2\nlet bar(1) = { $1 on [1, 0]\n n on [0, 1] }\nbar(1)"),
          new Solution(
              ".ff3d",
              "int bar(int k) { repeat k { forward(1.0); rotate(\"up\", 40); } return k; }"
                  + " int main() { int n = 2; bar(n); return 0; }"),
          new Solution(
              ".cv",
              "int bar(int k) { draw(circle(k + random(9), (70, 40))); return k; }"
                  + " int main() { int n = 20; bar(n); pause(5); clear(); bar(n + 9); }"),
          new Solution(
              ".frac",
              "gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F', 'F' -> move(1) } }"
                  + " bar(int k) { draw(g, k); } main() { int n = 2; bar(n); }"),
          new Solution(
              ".str",
              "bar(# k) -> # { -> k; } main(^) -> # { # n; n <- 2; write(read()); -> n; }"));

  /** Each field's name, and then some values for it. */
  private static final List<String> EXERCISE_FIELDS =
      List.of(
          "require ['loop'] ['function','timing'] ['recursion'] ['function'] []",
          "minPercent 1 100",
          "maxStatements 1 99 1e18",
          "allow ['moved','turned'] ['mirrored','resized','colors'] ['trailing-space']",
          "tolerance 0 2.5 100");

  private static final List<String> CASE_FIELDS =
      List.of(
          "name 'one' '<b>\\n\\u0000' '\\ud800'",
          "call 'bar(3)' 'bar(0)' 'bar(-1)' 'main()' 'bar(bar(2));'",
          "set {'n':3} {'n':0} {'n':-0.5} {'n':1e300} {'g\\u0020depth':1} {}",
          "seed 0 7 -1 9223372036854775807",
          "input 'in.txt' 'cases/../in.txt' 'a.input.txt' 'a.exercise.json' '.'",
          "target 'in.txt' 'line.trace' 'a.target.ff' 'a.str' 'a.exercise.json'",
          "value 3 '3' 3.0 true",
          "status 0 2 -1",
          "lastLineBreak true false",
          "points 0 0.1 1e308",
          "hidden true false");

  private static final Path FOLDER = Path.of("target", "fuzz", "exercise.folder");

  private ExerciseFuzzing() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    if (Files.exists(FOLDER)) {
      PathUtils.deleteDirectory(FOLDER);
    }
    check(bytes, FOLDER.toAbsolutePath());
  }

  static void check(byte[] bytes, Path emptyFolder) throws IOException {
    if (bytes.length == 0) {
      return;
    }
    Solution solution = SOLUTIONS.get(Byte.toUnsignedInt(bytes[0]) % SOLUTIONS.size());
    String program = "a" + solution.extension;
    Shell shell =
        new Shell(emptyFolder)
            .write("key/a.exercise.json", Arrays.copyOfRange(bytes, 1, bytes.length))
            .write("key/a.target" + solution.extension, solution.text)
            .write("key/" + program, solution.text)
            .write("key/a.input.txt", "usual\n")
            .write("key/in.txt", "other\n")
            .write("key/line.trace", "line 0 0 1 0\n");
    if (status(shell, "compare key/" + program + " --max-seconds 1") == 0
        && status(shell, "exercises copy --from key") == 0) {
      Shell.Result copied = shell.write("copy/" + program, solution.text).run("compare copy");
      assertThat(copied.status()).as(copied.toString()).isZero();
    }
  }

  private static int status(Shell shell, String line) {
    Shell.Result result = shell.run(line);
    assertThat(result.status()).as(result.toString()).isBetween(0, 2);
    assertThat(result.status() == 2 ? result.err() : result.out() + result.err())
        .isNotBlank()
        .doesNotContain("Exception", "com.fasterxml");
    return result.status();
  }

  /** An input whose file is valid JSON, with known fields. */
  public static byte[] someInput(Random random) {
    List<String> fields = new ArrayList<>(someOf(EXERCISE_FIELDS, random));
    List<String> cases =
        Stream.generate(() -> "{" + String.join(",", someOf(CASE_FIELDS, random)) + "}")
            .limit(random.nextInt(3))
            .toList();
    fields.add("'cases':" + cases);
    String json = ("{" + String.join(",", fields) + "}").replace('\'', '"');
    return (random.nextInt(SOLUTIONS.size()) + json).getBytes(UTF_8);
  }

  /** Up to two of the fields, each with one of its values. */
  private static List<String> someOf(List<String> fields, Random random) {
    List<String> shuffled = new ArrayList<>(fields);
    Collections.shuffle(shuffled, random);
    return shuffled.stream()
        .limit(random.nextInt(3))
        .map(field -> field.split(" "))
        .map(words -> "'" + words[0] + "':" + words[1 + random.nextInt(words.length - 1)])
        .toList();
  }
}
