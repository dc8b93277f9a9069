package linework.base.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RegexTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      textBlock =
          """
      (ab -> a `(` is never closed
      ab) -> a `)` has no `(` before it
      [a- -> a `[` is never closed
      *a -> a `*` has nothing before it to repeat
      [z-a] -> the range `z-a` runs backwards
      [:alpha:] -> `[[:alpha:]]`
      [[:vowel:]] -> there is no class `[:vowel:]`
      \\p{$} -> there is no Unicode property `$`
      \\p{$1} -> there is no Unicode property `$1`
      \\p{L\\} -> there is no Unicode property `L\\`
      a{3,2} -> the wrong way round
      (a)\\2 -> it refers to group `2`
      (?<=a+)b -> a fixed number of characters
      a\\ -> it ends in a backslash
      (?R) -> calls itself with no way to stop
      x(a?|(?1)b) -> calls itself with no way to stop
      """)
  void explainsAMistake(String pattern, String problem) {
    assertThat(Regex.problem(pattern)).get().asString().contains(problem);
  }

  @Test
  void refusesAnEnormousPattern() {
    assertThat(Regex.problem("(".repeat(10_000))).get().asString().contains("nested");
    assertThat(Regex.problem("a".repeat(100_000))).get().asString().contains("longer");
  }

  @Test
  void acceptsThousandsOfUnicodeClasses() {
    assertThat(finds(new Search(() -> false, 1 << 20), "\\pL".repeat(9000), "a".repeat(9000)))
        .isTrue();
  }

  @Test
  void aRecursionThatCannotEndIsNamedWhenItIsReached() {
    assertThatThrownBy(() -> finds(new Search(() -> false, 1 << 20), "((?=a)(?1))", "a"))
        .hasMessageContaining("calls itself with no way to stop");
  }

  @ParameterizedTest
  @ValueSource(strings = {"^(\\w+ ?)+:", "(a+)+b", ".*(?=b)"})
  void aHopelessSearchTakesFewSteps(String pattern) {
    AtomicInteger asked = new AtomicInteger();
    Search search = new Search(() -> asked.incrementAndGet() > 10_000, 1 << 20);
    assertThat(finds(search, pattern, "a".repeat(4000))).isFalse();
  }

  /** The stop check is asked every few steps, so counting its calls measures the work. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " in ",
      textBlock =
          """
      <.*?> in 'a < b '
      <.*> in 'a < b '
      <[^>]*> in 'a < b '
      <([^>]+?)> in 'é < ü '
      <(?:.|\\n)*?> in 'a < b '
      (<.*?>)+ in 'a < b '
      <(\\w+)>.*?</\\1> in '<b> c '
      <!--.*?--> in '<!-- a > '
      /\\*.*\\*/ in '/* a '
      <.*?>|b in 'a < b '
      (?:<.*?>)?b in 'a < b '
      <(?=.*>) in 'a < b '
      a.*b.*c\\d in '1 a b c '
      a.*?b.*?c\\d in '1 a b c '
      \\s+$ in ' '
      """)
  void anEndThatNeverComesIsLookedForOnce(String pattern, String piece) {
    byte[] text = ("> " + piece.repeat(20_000) + "!").getBytes(UTF_8);
    AtomicInteger asked = new AtomicInteger();
    Search search = new Search(() -> asked.incrementAndGet() > 2 * text.length, 1 << 20);
    int matches = 0;
    for (boolean found = search.first(Regex.compile(pattern), text, 0, text.length);
        found;
        found = search.next()) {
      matches++;
    }
    assertThat(matches).isEqualTo(pattern.endsWith("b") ? 20_000 : 0);
  }

  @Test
  void aRepeatThatFailedInsideACallOfTheWholeIsTriedAgainOutside() {
    Search search = new Search(() -> false, 1 << 20);
    assertThat(finds(search, "(?:b(?R))*.{2,}", "bbaca")).isTrue();
    assertThat(search.end()).isEqualTo(5);
  }

  @Test
  void findsTheBracesThatVersionsOfPcreReadDifferently() {
    assertThat(Regex.unclearCounts("a{,3}b{1, 2}c{ 4 }d{5, }e{1,2}f{,}g{ }\\{,6}[{,7}]\\Q{,8}"))
        .extracting(Regex.UnclearCount::count)
        .containsExactly("{0,3}", "{1,2}", "{4}", "{5,}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a|b)*c", "[ab]*?c", "(?:a|b)+?(?=c)c", ".*c"})
  void aLongTextDoesNotOverflowTheStack(String pattern) {
    Search search = new Search(() -> false, 1 << 30);
    assertThat(finds(search, pattern, "ab".repeat(200_000) + "c")).isTrue();
    assertThat(search.end() - search.start()).isEqualTo(400_001);
  }

  /** Exponential, many short tries, a long scan for a digit, and polynomial. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "^(a|aa)+$",
        "(?:aa){1,5000}(?=\\d)",
        "(?:aa){1,5000}\\d",
        "a{0,50}a{0,50}a{0,50}a{0,50}a{0,50}a{0,50}$"
      })
  void aSlowSearchCanBeCancelled(String pattern) {
    AtomicInteger asked = new AtomicInteger();
    String text = "a".repeat(pattern.startsWith("(?:") ? 20_000_000 : 100) + "!";
    Search search = new Search(() -> asked.incrementAndGet() > 3, 1 << 30);
    assertThatThrownBy(() -> finds(search, pattern, text))
        .isInstanceOf(SearchStoppedException.class);
  }

  @Test
  void backtrackingHasAMemoryLimit() {
    Search search = new Search(() -> false, 1 << 20);
    assertThatThrownBy(() -> finds(search, "(a|b)*$", "ab".repeat(10_000_000)))
        .isInstanceOf(SearchStoppedException.class);
  }

  private static boolean finds(Search search, String pattern, String text) {
    return search.first(Regex.compile(pattern), text.getBytes(UTF_8), 0, text.length());
  }
}
