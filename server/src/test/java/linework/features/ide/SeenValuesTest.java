package linework.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import linework.backend.runtime.Settings;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.languages.Languages;
import linework.run.Run;
import linework.run.replay.values.RunRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeenValuesTest {
  private static final String SPIRAL =
      """
      step = 0.25
      length = 0.0
      let side(2) = $1 on [cos($2), sin($2)]
      while length < 2 {
        length = length + step
        side(length * 2, 90)
      }
      """;

  @Test
  void aStoreAReadAndAnArgumentEachHaveTheirOwnValues() {
    assertThat(hover("firefly", SPIRAL.replace("length = length", "‸length = length")))
        .isEqualTo(
            "8 values between 0.25 and 2.0 in a test:\n\nlength = 0.25, 0.5, 0.75, 1.0, 1.25, … 2.0");
    assertThat(hover("firefly", SPIRAL.replace("length +", "‸length +")))
        .endsWith("\nlength = 0.0, 0.25, 0.5, 0.75, 1.0, … 1.75");
    assertThat(hover("firefly", SPIRAL.replace("* 2", "* ‸2")))
        .endsWith("\nlength * 2 = 0.5, 1.0, 1.5, 2.0, 2.5, … 4.0");
    assertThat(hover("firefly", SPIRAL.replace("+ step", "+ ‸step")))
        .isEqualTo("The same all 8 times in a test:\n\nstep = 0.25");
  }

  @Test
  void aDeclarationHasAllThatTheVariableWasGiven() {
    assertThat(hover("firefly", SPIRAL.replace("length = 0.0", "‸length = 0.0")))
        .startsWith("9 values")
        .endsWith("\nlength = 0.0, 0.25, 0.5, 0.75, 1.0, … 2.0");
    assertThat(hover("firefly", SPIRAL.replace("side(2)", "side(‸2)")))
        .contains("$1 = 0.5, 1.0", "$2 = 90.0");
  }

  @Test
  void whatTheCodeSaysItselfGetsNoValues() {
    assertThat(hover("firefly", "‸" + SPIRAL)).isEmpty();
    assertThat(hover("firefly", SPIRAL.replace("90", "‸90"))).isEmpty();
    assertThat(hover("firefly", SPIRAL.replace("while", "‸while"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      firefly   | v = [1, 0]  v = v + v  1 on ‸v                                                    | v = [2.0, 0.0]
      firefly3d | int main() { int r = 9; setPenColor(‸(r, 0, 1)); return 0; }                      | (r, 0, 1) = (9, 0, 1)
      frac      | f(int ‸n) { if (n > 0) { f(n - 1); } } main() { f(2); }                           | n = 2, 1, 0
      curve     | int main() { Point ‸p; p.setX(4); p.setY(5); }                                    | p = (0, 0), (4, 0), (4, 5)
      strlang   | f($ s) -> ^ { s <- s + "!"; } main(^) -> ^ { $ a; f(‸a); f(a); }                  | a = ""
      strlang   | main(^) -> ^ { %[$;#] m; # i; <i < 2> { ‸m["k"] <- i + 5; i <- i + 1; } }        | m["k"] = 5, 6
      strlang   | main(^) -> ^ { %[$;#] m; m["k"] <- 1; write(to_string(^‸m)); }                   | m = {1 entry}
      """)
  void valuesAreInTheLanguagesOwnNotation(String languageId, String code, String values) {
    assertThat(hover(languageId, code)).endsWith("\n" + values);
  }

  @Test
  void longStringsAreCutAndNotTakenToBeTheSame() {
    String code =
        "main(^) -> ^ { $ s; # i; s <- \"%s\"; <i < 2> { ‸s <- s + \"y\"; i <- i + 1; } }";
    String cut = "\"" + "x".repeat(40) + "\"…";
    assertThat(hover("strlang", code.formatted("x".repeat(50))))
        .isEqualTo("2 values in a test:\n\ns = " + cut + ", " + cut);
  }

  @Test
  void anEndlessLoopHasTheValuesOfItsStart() {
    assertThat(hover("firefly", "n = 1  while n > 0 { ‸n = 3 - n }"))
        .contains("n = 2, 1, 2, 1, 2, … ")
        .contains("between 1 and 2 in a test, which was too long to follow to its end:");
  }

  @Test
  void aLineEndsInWhatItStoresOrPasses() {
    Analysis analysis = analyze("firefly", SPIRAL.replace("0.25", "0.3"));
    Source source = analysis.model().source();
    assertThat(seen(analysis).atLineEnds(analysis, source.whole()))
        .extracting(hint -> source.lineNumber(hint.offset()) + ": " + hint.label())
        .containsExactly(
            "3: ⇒ $1 = 0.6, 1.2, 1.8, … 4.2; [cos($2), sin($2)] = [0.0, 1.0]",
            "5: ⇒ length = 0.3, 0.6, 0.9, … 2.1",
            "6: ⇒ length * 2 = 0.6, 1.2, 1.8, … 4.2");
  }

  private static String hover(String languageId, String code) {
    Analysis analysis = analyze(languageId, code.replace(Snippet.CARET, ""));
    int offset = code.indexOf(Snippet.CARET);
    return SeenValues.describe(List.of(seen(analysis)), analysis, offset, languageId).plainText();
  }

  private static Analysis analyze(String languageId, String code) {
    Analysis analysis = Languages.withId(languageId).orElseThrow().analyze(new Source(code));
    assertThat(analysis.errors()).isEmpty();
    return analysis;
  }

  private static SeenValues seen(Analysis analysis) {
    return new SeenValues(RunRecord.of(Run.of(analysis, Settings.PREVIEW)).orElseThrow(), "a test");
  }
}
