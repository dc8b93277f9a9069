package linework.features.ide;

import static linework.features.ide.Snippet.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NudgeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a = 120‸          |  1 | a = 121‸
      a = 12‸0          |  1 | a = 13‸0
      a = ‸120          |  1 | a = 2‸20
      a = 9‸9           |  1 | a = 10‸9
      a = 1‸20          | -1 | a = ‸20
      a = 0.9‸5         |  1 | a = 1.0‸5
      a = 1.‸50         | -1 | a = 1.4‸0
      a = 0.10‸         | 10 | a = 0.20‸
      a = 0.1‸          | -1 | a = 0.0‸
      a = 0.0‸          | -1 | a = -0.1‸
      a = -1‸           |  1 | a = 0‸
      a = ‸-5           |  1 | a = -4‸
      a = +1‸           |  1 | a = +2‸
      a = 3 - 1‸        |  1 | a = 3 - 2‸
      a = 3 - 0‸        | -1 | a = 3 - -1‸
      a = 3 - -1‸       |  1 | a = 3 - 0‸
      a = sin 0‸        | -1 | a = sin -1‸
      a = 1  0.0‸ on v  | -1 | a = 1  (-0.1‸) on v
      a = 1 (-0.1‸) on v |  1 | a = 1 0.0‸ on v
      a = 1 (-0.2‸) on v |  1 | a = 1 (-0.1‸) on v
      a = ) ) 7‸        |  1 | a = ) ) 8‸
      f(-1‸)            |  1 | f(0‸)
      """)
  void changesTheDigitBeforeTheCursor(String before, int steps, String after) {
    assertThat(nudge(firefly(before), steps, OptionalInt.empty())).isEqualTo(after);
  }

  @Test
  void aSignNeverJoinsItsNeighbour() {
    assertThat(down(curve("int main() { print(a-0‸); }"))).contains("a- -1‸");
    assertThat(down(strlang("main(^) -> ^ { [a<0‸] { } }"))).contains("a< -1‸");
    assertThat(nudge(curve("int main() { return-1‸; }"), 1, OptionalInt.empty()))
        .contains("return 0‸");
  }

  @Test
  void aFloatStaysAFloat() {
    assertThat(down(firefly3d("float a = 2‸.;"))).isEqualTo("float a = 1‸.;");
    assertThat(down(firefly3d("float a = 2.‸;"))).isEqualTo("float a = 1‸.;");
    assertThat(down(frac("main() { print(.5‸); }"))).contains("(0.4‸)");
  }

  @Test
  void thePlaceOutlivesItsDigit() {
    assertThat(nudge(firefly("a = ‸20"), -1, OptionalInt.of(2))).isEqualTo("a = -‸80");
  }

  @Test
  void onlyNumbersMoveAndACountStaysPositive() {
    assertThat(down(firefly("a1‸ = 5"))).isEmpty();
    assertThat(down(firefly("a =‸ 5"))).isEmpty();
    assertThat(down(firefly("/* 5‸ */"))).isEmpty();
    assertThat(down(firefly("let f(0‸) = { }"))).isEmpty();
  }

  private static String down(Snippet snippet) {
    return nudge(snippet, -1, OptionalInt.empty());
  }

  private static String nudge(Snippet snippet, int steps, OptionalInt place) {
    return Nudge.at(snippet.model(), snippet.cursor(), steps, place)
        .map(
            nudge ->
                new StringBuilder(snippet.edited(List.of(nudge.edit())))
                    .insert(nudge.cursor(), CARET)
                    .toString())
        .orElse("");
  }
}
