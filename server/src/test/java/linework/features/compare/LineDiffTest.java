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
  private static final int HUGE = 500_000;

  @ParameterizedTest
  @ValueSource(ints = {3, 2_100, 200_000})
  void aShiftByOneIsOneLineExtraAndOneMissing(int count) {
    assertThat(LineDiff.of(lines(count, i -> "" + i), lines(count, i -> "" + (i + 1))).first())
        .containsExactly(new Line(false, 1, "0"), new Line(true, count, "" + count));
    assertThat(
            LineDiff.of(lines(count, i -> "" + i % 7), lines(count, i -> "" + (i + 1) % 7)).first())
        .hasSize(2);
  }

  @Test
  void anyNumberOfChangedLinesIsCountedExactly() {
    List<String> written = lines(100_001, i -> i % 4 == 0 ? "wrong" : "" + i);
    assertCounts(written, lines(100_000, i -> "" + (i + 1)), 25_000, 25_001);
  }

  @Test
  void twoThousandLinesInReverseHaveOneInCommon() {
    assertCounts(lines(2_000, i -> "" + i), lines(2_000, i -> "" + (1_999 - i)), 1_999, 1_999);
  }

  @Test
  void hugeTextsOutOfOrderAreCountedExactly() {
    List<String> sorted = lines(100_000, i -> "" + i);
    assertCounts(lines(100_000, i -> "" + (i + 30_000) % 100_000), sorted, 30_000, 30_000);
    assertCounts(List.of("y"), Collections.nCopies(200_000, "y"), 199_999, 0);
  }

  @Test
  void whatIsLeftOfBothTextsIsTheSameAndAsLongAsCanBe() {
    Random random = new Random(2);
    for (int round = 0; round < 600; round++) {
      int most = round < 500 ? 9 : 400;
      int kinds = round < 550 ? 4 : 300;
      List<String> written = lines(random.nextInt(most), i -> "" + random.nextInt(kinds));
      List<String> target = lines(random.nextInt(most), i -> "" + random.nextInt(1, kinds + 1));
      List<Line> lines = LineDiff.of(written, target).first();
      int common = longestInCommon(written, target);
      assertThat(without(written, lines, false))
          .hasSize(common)
          .isEqualTo(without(target, lines, true));
      assertCounts(written, target, target.size() - common, written.size() - common);
    }
  }

  @Test
  void aShiftOfAHugeTextIsOneLineExtraAndOneMissing() {
    assertThat(LineDiff.of(text(i -> i + "\n"), text(i -> (i + 1) + "\n")).first())
        .containsExactly(new Line(false, 1, "0\n"), new Line(true, HUGE, HUGE + "\n"));
  }

  @Test
  void linesThatAreLeftOutOrChangedAreAllCounted() {
    String written = text(i -> i % 10 == 0 ? "" : i % 10 == 5 ? "wrong\n" : i + "\n");
    LineDiff difference = LineDiff.of(written, text(i -> i + "\n"));
    assertThat(difference.missing()).isEqualTo(0.2);
    assertThat(difference.extra()).isEqualTo(0.1);
  }

  @Test
  void theRightLinesAreFoundAfterManyWrongOnes() {
    LineDiff difference = LineDiff.of("x\n".repeat(HUGE) + "a\nb\n", "a\nb\n");
    assertThat(difference.missing()).isZero();
    assertThat(difference.extra()).isEqualTo(HUGE / 2.0);
  }

  @Test
  void millionsOfRepeatedLinesAreCounted() {
    LineDiff difference = LineDiff.of("a\nb\n".repeat(HUGE), "a\nc\n".repeat(HUGE));
    assertThat(difference.missing()).isEqualTo(0.5);
    assertThat(difference.extra()).isEqualTo(0.5);
  }

  /** The hint relies on the first line listed being where the texts part. */
  private static void assertCounts(
      List<String> written, List<String> target, double missing, double extra) {
    LineDiff difference = LineDiff.of(written, target);
    assertThat(difference.missing()).isEqualTo(missing / Math.max(1, target.size()));
    assertThat(difference.extra()).isEqualTo(extra / Math.max(1, target.size()));
    assertThat(difference.first()).hasSize((int) Math.min(1_000, missing + extra));
    if (missing + extra > 0) {
      assertThat(difference.first().get(0).number() - 1)
          .isEqualTo(Arrays.mismatch(written.toArray(), target.toArray()));
    }
  }

  private static int longestInCommon(List<String> a, List<String> b) {
    int[][] table = new int[a.size() + 1][b.size() + 1];
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        table[i + 1][j + 1] =
            a.get(i).equals(b.get(j))
                ? table[i][j] + 1
                : Math.max(table[i][j + 1], table[i + 1][j]);
      }
    }
    return table[a.size()][b.size()];
  }

  private static String text(IntFunction<String> line) {
    return String.join("", lines(HUGE, line));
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
