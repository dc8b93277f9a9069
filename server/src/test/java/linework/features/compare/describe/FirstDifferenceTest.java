package linework.features.compare.describe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import linework.base.source.Source;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.features.compare.Case;
import linework.features.compare.Exercise;
import linework.features.compare.Grade;
import linework.features.compare.GradingRules;
import linework.features.compare.TargetFile;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row makes one change to a right program, and gives the code and the words of its hint. */
class FirstDifferenceTest {
  private static final Map<String, String> RIGHT =
      Map.of(
          "hexagon.ff3d",
          "int main() {\nrepeat 6 {\nforward(1.0);\nrotate(\"left\", 60);\n}\nreturn 0; }",
          "spiral.ff",
          "a = 0 size = 1.0\nwhile a < 900 {\nsize on [cos(a), sin(a)]\nsize = size + 1\na = a + 90\n}",
          "tree.ff",
          "let b(2) = if $1 > 0.2 {\n$1 on [cos($2), sin($2)]\nb($1 * 0.7, $2 + 30)\nb($1 * 0.7, $2 - 30)\n$1 off [-cos($2), -sin($2)]\n} else {} endif\nb(1, 90)",
          "bars.ff",
          "1 on [1, 0]\n0.5 off [0, 1]\n1 on [-1, 0]\n0.2 on [0, 1]",
          "flake.frac",
          "gram g = { alphabet: [F, l, r],\ninit: 'F r r F r r F', rules: {\n'F' -> 'F l F r r F l F',\n'F' -> move(10),\n'l' -> lturn(60),\n'r' -> rturn(60) } }\nmain() { draw(g, 3); }",
          "face.cv",
          "int main() {\ndraw(circle(300, (700, 450)));\ndraw(circle(40, (600, 550)));\ndraw([lineXY(600, 300, 800, 300)]);\n}",
          "list.str",
          "main(^) -> ^ {\nwrite(\"One\\n\");\nwrite(\"Two\\n\");\nwrite(\"Three\\n\");\n}");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hexagon.ff3d | 60           | 120          | rotate("left", 120) | The turn from line 4 is 120° at (1, 0, 0), where the target turns 60°.
          hexagon.ff3d | 60           | 61           | rotate("left", 61)  | is 61° at (1, 0, 0), where the target turns 60°.
          hexagon.ff3d | repeat 6     | repeat 5     | repeat 5            | 5 of its 6 lines are drawn when the loop on line 2 ends.
          hexagon.ff3d | repeat       | setPenColor((9, 0, 0)); repeat | setPenColor | That colour is chosen on line 2.
          spiral.ff    | a + 90       | a + 80       | a = a + 80          | The turn from line 5, used on line 3, is 80° left at (1, 0), where the target turns 90° left.
          spiral.ff    | size + 1     | size + 0     | size = size + 0     | is 1, where the target's is 2, so the line that starts at (1, 0) is half as long.
          spiral.ff    | size + 1     | size + 2     | size = size + 2     | is 3, where the target's is 2
          spiral.ff    | 900          | 990          | while               | All of the target is drawn, but the loop on line 2 also draws a line
          tree.ff      | + 30         | + 45         | $2 + 45             | is 45° left at (0, 1), where the target turns 30° left or turns 30° right.
          bars.ff      | 0.5 off      | 0.6 off      | 0.6 off [0, 1]      | The move on line 2 leads to (1, 0.6), but the target's next line starts at (1, 0.5).
          bars.ff      | 0.2 on       | 0.1 on       | 0.1 on [0, 1]       | half as long
          flake.frac   | 'F r r F r   | 'F r F r     | r                   | The turn from line 2 is 60° right at (270, 0), where the target turns 120° right.
          flake.frac   | lturn(60)    | lturn(45)    | 'l' -> lturn(45)    | The turn from line 5, used on line 3, is 45° left
          face.cv      | 800, 300     | 800, 350     | draw                | Line 4 draws a line from (600, 300) to (800, 350), where the target has a line from (600, 300) to (800, 300).
          face.cv      | 40,          | 60,          | draw                | Line 3 draws a circle of radius 60 around (600, 550), where the target has a circle of radius 40 around (600, 550).
          list.str     | Two          | two          | write("two          | Only capital and small letters differ. Line 3 of the program writes that.
          list.str     | "Two         | "2\\nTwo     | write("2            | The right line comes next, so this one is extra.
          """)
  void theHintSaysWhatDiffersAndWhere(
      String name, String right, String wrong, String code, String words) throws IOException {
    String program = RIGHT.get(name).replace(right, wrong);
    Grade grade = grade(name, RIGHT.get(name), program);
    assertThat(grade.hint()).contains(words);
    assertThat(new Source(program).text(grade.place())).startsWith(code);
  }

  @ParameterizedTest
  @CsvSource({"0 0 0 2; 3 2 0 2; 3 0 3 2; 3 0 0 0", "3 2 3 1; 0 0 0 2; 3 1 3 0; 0 0 3 0; 0 2 3 2"})
  void theTargetsOrderDoesNotMatter(String lines) throws IOException {
    String trace = "line " + lines.replace("; ", "\nline ") + "\n";
    assertThat(grade("box.trace", trace, "3 on [1, 0]\n2 on [1, 1]").hint())
        .isEqualTo("The turn from line 2 is 45° left at (3, 0), where the target turns 90° left.");
  }

  @Test
  void aRightTurnIsNotBlamedForTheDriftOfAnother() throws IOException {
    String flake = RIGHT.get("flake.frac");
    assertThat(grade("flake.frac", flake, flake.replace("rturn(60)", "rturn(61)")).hint())
        .doesNotContain("60° left");
  }

  @Test
  void aRightLineBeforeASlightWrongTurnIsNotMissing() throws IOException {
    String start = "9 on [0, 1] 0.3 on [1, 0] ";
    assertThat(grade("a.ff", start, start + "3 on [2, 1]").missing()).isZero();
  }

  private Grade grade(String name, String target, String program) throws IOException {
    TargetFile file = new TargetFile(Files.writeString(folder.resolve(name), target), name);
    PreviewLimits limits = PreviewLimits.within(folder);
    Language language = Languages.ofFile(name.replace(".trace", ".ff")).orElseThrow();
    return Exercise.load(
            file,
            List.of(),
            Case.plain(0, Case.Input.NONE),
            new GradingRules(null, 1 << 20),
            limits::open,
            limits)
        .grade(language.analyze(new Source(program)), language, limits, run -> run)
        .grade();
  }
}
