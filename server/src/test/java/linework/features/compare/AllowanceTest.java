package linework.features.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import linework.app.cli.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AllowanceTest {
  private static final List<String> CHANGES = List.of("moved", "turned", "mirrored", "resized");

  /** A flag with a finely crinkled edge. It takes a move, a heading, a side and a size. */
  private static final String FLAG =
      """
      side = %3$s
      let k(3) = if $3 < 0.5 $1 on [cos($2), sin($2)] else {
        k($1 / 3, $2, $3 - 1) k($1 / 3, $2 + 60 * side, $3 - 1)
        k($1 / 3, $2 - 60 * side, $3 - 1) k($1 / 3, $2, $3 - 1)
      } endif
      %1$s off [3, 1]
      k(%4$s, %2$s, 0)
      k(%4$s * 0.6, %2$s + 110 * side, %5$d)
      """;

  @TempDir Path folder;

  static IntStream combinations() {
    return IntStream.range(1, 16);
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void eachChangeNeedsItsAllowance(int bits) throws IOException {
    Random random = new Random(bits);
    List<String> made =
        CHANGES.stream().filter(each -> (bits >> CHANGES.indexOf(each) & 1) > 0).toList();
    Object move = made.contains("moved") ? random.nextFloat(5, 9) : "0.0";
    Object heading = made.contains("turned") ? random.nextFloat(10, 170) : "0.0";
    Object side = made.contains("mirrored") ? "-1.0" : "1.0";
    Object size = made.contains("resized") ? random.nextFloat(1.2f, 3) : "1.0";
    String key = FLAG.formatted("0.0", "0.0", "1.0", "1.0", 4);
    String drawn = FLAG.formatted(move, heading, side, size, 4);
    assertThat(compare(".ff", drawn, key, made)).contains(": match");
    assertThat(compare(".ff", FLAG.formatted(move, heading, side, size, 5), key, made))
        .contains(": differs");
    for (String change : made) {
      List<String> others = new ArrayList<>(CHANGES);
      others.remove(change);
      assertThat(compare(".ff", drawn, key, others)).as(change).contains(": differs");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          moved          | circle(60, (90, 700))                             | circle(60, (300, 200))     | match
          resized        | circle(13, (300, 200))                            | circle(200, (300, 200))    | match
          resized        | circle(60, (90, 700))                             | circle(90, (300, 200))     | differs
          moved resized  | circle(333, (90, 700))                            | circle(17, (300, 200))     | match
          moved resized  | rectangleXY(0, 0, 100, 110)                       | squareXY(50, 50, 70)       | differs
          turned         | circle(60, (140, 480))                            | circle(60, (300, 400))     | match
          turned         | rotateL(squareXY(500, 300, 90), 545, 345, 3, 4, 5) | squareXY(500, 300, 90)    | match
          turned         | triangleXY(300, 100, 100, 100, 300, 10)           | triangleXY(300, 100, 300, 300, 210, 100) | match
          mirrored       | triangleXY(1340, 0, 1140, 0, 1340, 90)            | triangleXY(100, 0, 300, 0, 100, 90) | match
          """)
  void shapesOfWholeNumbersMayChangeToo(String allowed, String drawn, String key, String result)
      throws IOException {
    String program = "int main() { draw(%s); }";
    assertThat(
            compare(
                ".cv",
                program.formatted(drawn),
                program.formatted(key),
                List.of(allowed.split(" "))))
        .contains(": " + result);
  }

  @Test
  void aShapeInSpaceMayTurnAnyWayAndChangeItsColour() throws IOException {
    String hook =
        "int main() { %s forward(3.0); rotate(\"left\", 80); forward(2.0); rotate(\"%s\", 70); forward(1.0); return 0; }";
    String key = hook.formatted("", "up");
    String turn = "rotate(\"left\", 31); rotate(\"up\", 47);";
    String red = "setPenColor((255, 0, 0));";
    assertThat(compare(".ff3d", hook.formatted(turn, "up"), key, List.of("turned")))
        .contains(": match");
    assertThat(compare(".ff3d", hook.formatted(turn, "down"), key, List.of("turned")))
        .contains(": differs");
    assertThat(compare(".ff3d", hook.formatted(turn, "down"), key, List.of("turned", "mirrored")))
        .contains(": match");
    assertThat(compare(".ff3d", hook.formatted(red, "up"), key, List.of("colors")))
        .contains(": match");
    assertThat(compare(".ff3d", hook.formatted(red + turn, "up"), key, List.of("turned")))
        .contains(": differs");
    assertThat(compare(".ff3d", hook.formatted(red + turn, "up"), key, List.of("turned", "colors")))
        .contains(": match");
  }

  @Test
  void aShapeThatIsTurnedInSpaceMayBeDrawnFromItsOtherEnd() throws IOException {
    String key =
        "int main() { forward(3.0); rotate(\"left\", 80); forward(2.0); rotate(\"up\", 70); forward(1.0); return 0; }";
    String backward =
        "int main() { rotate(\"left\", 31); rotate(\"up\", 47); forward(1.0); rotate(\"up\", 70); forward(2.0); rotate(\"%s\", 80); forward(3.0); return 0; }";
    List<String> allowed = List.of("turned", "moved");
    assertThat(compare(".ff3d", backward.formatted("right"), key, allowed)).contains(": match");
    assertThat(compare(".ff3d", backward.formatted("left"), key, allowed)).contains(": differs");
    assertThat(compare(".ff3d", backward.formatted("right"), key, List.of("turned")))
        .contains(": differs");
  }

  @Test
  void oneChangeServesAllTheFramesOfAnAnimation() throws IOException {
    String ball =
        "int main() { int i; for (i = 0; i < 6; i++) { clear(); draw(circle(40, (%s))); pause(9); } }";
    String key = ball.formatted("100 + 100 * i, 450");
    List<String> moved = List.of("moved");
    assertThat(compare(".cv", ball.formatted("130 + 100 * i, 99"), key, moved)).contains(": match");
    assertThat(compare(".cv", ball.formatted("130 + 100 * i, 99 + i / 4 * 50"), key, moved))
        .contains("Frame 5 of 6 differs");
    String backward = ball.formatted("600 - 100 * i, 450");
    assertThat(compare(".cv", backward, key, moved)).contains("Frame 2 of 6 differs");
    assertThat(compare(".cv", backward, key, List.of("mirrored"))).contains(": match");
  }

  private String compare(String extension, String drawn, String key, List<String> allowed)
      throws IOException {
    String names = allowed.stream().map(name -> '"' + name + '"').collect(Collectors.joining(","));
    Shell.Result result =
        new Shell(folder)
            .write("a" + extension, drawn)
            .write("a.target" + extension, key)
            .write("a.exercise.json", "{\"allow\": [" + names + "]}")
            .run("compare a" + extension);
    return result.out() + result.err();
  }
}
