package linework.features.compare;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import linework.features.compare.LineDiff.Line;
import org.junit.jupiter.api.Test;

/** Texts of several windows. */
class TextDifferenceTest {
  private static final int LINES = 500_000;
  private static final String NUMBERS = text(i -> i + "\n");

  @Test
  void aShiftByOneIsOneLineExtraAndOneMissing() {
    assertThat(new TextDifference(NUMBERS, text(i -> (i + 1) + "\n")).firstLines())
        .containsExactly(new Line(false, 1, "0\n"), new Line(true, LINES, LINES + "\n"));
  }

  @Test
  void linesThatAreLeftOutOrChangedAreAllCounted() {
    String written = text(i -> i % 10 == 0 ? "" : i % 10 == 5 ? "wrong\n" : i + "\n");
    TextDifference difference = new TextDifference(written, NUMBERS);
    assertThat(difference.missing()).isEqualTo(0.2);
    assertThat(difference.extra()).isEqualTo(0.1);
  }

  @Test
  void pastTheSearchLinesAreStillCountedInTheirPlaces() {
    TextDifference difference = new TextDifference("a\nb\n".repeat(LINES), "a\nc\n".repeat(LINES));
    assertThat(difference.missing()).isEqualTo(0.5);
    assertThat(difference.extra()).isEqualTo(0.5);
  }

  private static String text(IntFunction<String> line) {
    return IntStream.range(0, LINES).mapToObj(line).collect(joining());
  }
}
