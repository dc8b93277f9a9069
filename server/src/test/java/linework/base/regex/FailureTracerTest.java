package linework.base.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTracerTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      textBlock =
          """
          \\d+-\\d+       ¦ 123456 7-x ¦ 7-     ¦ \\d+
          (cat|dog)s      ¦ do cat!    ¦ cat    ¦ s
          horse|dog       ¦ d horx     ¦ hor    ¦ s
          (ab){3}c        ¦ ababx      ¦ abab   ¦ a
          .*foo           ¦ a fox runs ¦ a fo   ¦ o
          ^\\d+$          ¦ 12a        ¦ 12     ¦ $
          a(?!b)          ¦ ab         ¦ a      ¦ (?!b)
          (?<=a|bc)dx     ¦ bcdy       ¦ d      ¦ x
          (\\w)-\\1       ¦ a-b        ¦ a-     ¦ \\1
          (?i)É🐛+ z      ¦ xé🐛🐛 y   ¦ 'é🐛🐛 ' ¦ z
          (?x) a \\d+ b   ¦ a-         ¦ a      ¦ \\d+
          q               ¦ abc        ¦ ''     ¦ q
          """)
  void theBestTryIsTheOneThatCameFurthestInThePattern(
      String pattern, String text, String matched, String failed) {
    byte[] utf8 = text.getBytes(UTF_8);
    FailureTracer.Try best = new FailureTracer(pattern).in(utf8, 100_000).orElseThrow();
    String found = new String(utf8, best.start(), best.end() - best.start(), UTF_8);
    assertThat(found).isEqualTo(matched);
    assertThat(pattern.substring(best.item().start(), best.item().end()).strip()).isEqualTo(failed);
  }

  @Test
  void endlessBacktrackingEndsWithTheBestTrySoFar() {
    FailureTracer search = new FailureTracer("(\\w+ ?)+:");
    assertThat(search.in("a".repeat(60).getBytes(UTF_8), 10_000).orElseThrow().end()).isEqualTo(60);
    assertThat(search.steps()).isLessThan(11_000);
  }
}
