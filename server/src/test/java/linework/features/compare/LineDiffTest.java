package linework.features.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import linework.features.compare.LineDiff.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineDiffTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 2_100, 200_000})
  void aShiftByOneIsOneLineExtraAndOneMissing(int count) {
    assertThat(LineDiff.between(lines(count, i -> "" + i), lines(count, i -> "" + (i + 1))))
        .containsExactly(new Line(false, 1, "0"), new Line(true, count, "" + count));
    assertThat(LineDiff.between(lines(count, i -> "" + i % 7), lines(count, i -> "" + (i + 1) % 7)))
        .hasSize(2);
  }

  @Test
  void anyNumberOfChangedLinesIsCountedExactly() {
    List<String> written = lines(100_001, i -> i % 4 == 0 ? "wrong" : "" + i);
    assertThat(LineDiff.between(written, lines(100_000, i -> "" + (i + 1)))).hasSize(50_001);
  }

  @Test
  void twoThousandLinesInReverseHaveOneInCommon() {
    assertThat(LineDiff.between(lines(2_000, i -> "" + i), lines(2_000, i -> "" + (1_999 - i))))
        .hasSize(3_998);
  }

  /** A full search of these would take hours. */
  @Test
  void hugeTextsOutOfOrderStillGetATrueDifference() {
    List<String> sorted = lines(100_000, i -> "" + i);
    List<String> shuffled = new ArrayList<>(sorted);
    Collections.shuffle(shuffled.subList(1_000, 100_000), new Random(1));
    assertTrueDifference(shuffled, sorted);
    assertTrueDifference(List.of("y"), Collections.nCopies(200_000, "y"));
  }

  @Test
  void whatIsLeftOfBothTextsIsTheSame() {
    Random random = new Random(2);
    for (int round = 0; round < 500; round++) {
      assertTrueDifference(
          lines(random.nextInt(9), i -> "" + random.nextInt(4)),
          lines(random.nextInt(9), i -> "" + random.nextInt(1, 5)));
    }
  }

  /** The hint relies on the first line listed being where the texts part. */
  private static void assertTrueDifference(List<String> written, List<String> target) {
    List<Line> lines = LineDiff.between(written, target);
    assertThat(without(written, lines, false)).isEqualTo(without(target, lines, true));
    if (!lines.isEmpty()) {
      assertThat(lines.get(0).number() - 1)
          .isEqualTo(Arrays.mismatch(written.toArray(), target.toArray()));
    }
  }

  private static List<String> without(List<String> text, List<Line> lines, boolean missing) {
    List<String> rest = new ArrayList<>(text);
    lines.stream()
        .filter(line -> line.missing() == missing)
        .forEach(line -> rest.set(line.number() - 1, null));
    rest.removeIf(Objects::isNull);
    return rest;
  }

  private static List<String> lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).toList();
  }
}
