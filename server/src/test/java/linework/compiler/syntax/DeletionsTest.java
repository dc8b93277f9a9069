package linework.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import linework.compiler.syntax.Samples.Sample;
import org.junit.jupiter.api.Test;

/**
 * How often the first fix puts a deleted bracket or separator back. It prints its figures. To be
 * quick it tries one in every {@link #STRIDE}.
 */
class DeletionsTest {
  private static final int STRIDE = 7;
  private static final int LONGEST = 6_000;

  @Test
  void inTheExamples() {
    measure("examples", Samples.examples());
  }

  @Test
  void inTheConformanceCases() {
    measure("conformance cases", Samples.conformance());
  }

  private static void measure(String name, List<Sample> samples) {
    Deletions deletions =
        Deletions.of(samples.stream().filter(it -> it.text().length() < LONGEST).toList(), STRIDE);
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f%% of %d restored%n",
        name,
        deletions.percentRestored(),
        deletions.broken());
    assertThat(deletions.broken()).isGreaterThan(200);
    assertThat(deletions.percentRestored())
        .as(String.join("\n", deletions.misses()))
        .isGreaterThanOrEqualTo(97);
  }
}
