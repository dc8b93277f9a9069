package linework.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.languages.Languages;
import linework.conformance.Case;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class SlipsTest {
  private static final Set<Code> SLIPS =
      Set.of(
          Code.UNUSED_RESULT,
          Code.ENDLESS_LOOP,
          Code.MISLEADING_INDENT,
          Code.SURPRISING,
          Code.RESET_IN_LOOP,
          Code.RETURN_IN_LOOP,
          Code.SECOND_VARIABLE,
          Code.UNMATCHED_PUSH);

  @ParameterizedTest(name = "{2}")
  @CsvFileSource(resources = "slips.txt", delimiter = '¦', quoteCharacter = '§')
  void aSlipGetsOneWarning(String code, String extension, String marked) {
    String text = marked.replace("⏎", "\n");
    Diagnostic warning = Checks.only(language(extension), text.replaceAll("[«»]", ""));

    assertThat(warning.code().id()).isEqualTo(code);
    assertThat(warning.span()).isEqualTo(new Span(text.indexOf('«'), text.indexOf('»') - 1));
    assertThat(warning.help()).isNotEmpty();
  }

  @ParameterizedTest(name = "{1}")
  @CsvFileSource(resources = "near-slips.txt", delimiter = '¦', quoteCharacter = '§')
  void whatIsMeantGetsNone(String extension, String text) {
    assertThat(Checks.problems(language(extension), text.replace("⏎", "\n"))).isEmpty();
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          cv   ¦ circle(4, (7, 5)); ¦ draw(circle(4, (7, 5)));
          cv   ¦ lineXY(0, 0, 9, 9); ¦ draw([lineXY(0, 0, 9, 9)]);
          cv   ¦ Layer l; translateL(l, 5, 0); ¦ Layer l; l = translateL(l, 5, 0);
          cv   ¦ (n) == 4; ¦
          cv   ¦ n == 4; ¦ n = 4;
          cv   ¦ if (n = 5) print(n); ¦ if (n == 5) print(n);
          cv   ¦ if (0 < (n + 1) <= 9) print(n); ¦ if ((0 < (n + 1)) * ((n + 1) <= 9)) print(n);
          cv   ¦ if (0 < random(9) < 5) print(n); ¦
          cv   ¦ print(2 / 3 * (n + 1)); ¦ print((n + 1) * 2 / 3);
          cv   ¦ print(n * (1 / 2)); ¦ print(n / 2);
          cv   ¦ ⏎if (n)⏎  n++; // a⏎  n++; // b⏎ ¦ ⏎if (n) {⏎  n++; // a⏎  n++; // b⏎}⏎
          ff   ¦ 1 on [3 / 4, 1] ¦ 1 on [3.0 / 4.0, 1]
          ff   ¦ while n < 4⏎  1 on [1, 0]⏎  n = n + 1 ¦ while n < 4 {⏎  1 on [1, 0]⏎  n = n + 1⏎}
          ff3d ¦ while (n < 4) { int n = n + 1; } ¦ while (n < 4) { n = n + 1; }
          frac ¦ for (; n < 4; n + 1) print(n); ¦ for (; n < 4; n = n + 1) print(n);
          str  ¦ n < - 1; ¦ n <- 1;
          str  ¦ [n == 1 | 2] { } ¦ [n == 1 | n == 2] { }
          str  ¦ [s % "a"] { } ¦ [s % "a" >= 0] { }
          str  ¦ [!(s % "a") & n] { } ¦ [(s % "a" < 0) & n] { }
          str  ¦ s ~ "a" ~ "b"; ¦ s <- s ~ "a" ~ "b";
          str  ¦ write(s ~ "(a)(b)" ~ "$2 ${1}"); ¦ write(s ~ "(a)(b)" ~ "\\\\2 \\\\1");
          str  ¦ write(s / ("\\b" + s + "\\b")); ¦ write(s / ("\\\\b" + s + "\\\\b"));
          """)
  void theSureFixIsOffered(String extension, String before, @Nullable String after) {
    List<String> offered = Checks.offered(language(extension), program(extension, before));

    assertThat(offered).isEqualTo(after == null ? List.of() : List.of(program(extension, after)));
  }

  @Test
  void aConformanceCaseMarksEachOfItsSlips() {
    for (Case one : Case.all()) {
      Source source = new Source(one.text());
      assertThat(Languages.ofFile(one.toString()).orElseThrow().analyze(source).diagnostics())
          .filteredOn(diagnostic -> SLIPS.contains(diagnostic.code()))
          .as(one.toString())
          .allMatch(
              slip ->
                  source.text(source.line(source.lineOf(slip.span().start()))).contains("WARNING"));
    }
  }

  @Test
  void theLibraryHasNone() {
    String library = Checks.analyze(language("cv"), "").model().vocabulary().library();

    assertThat(Checks.analyze(language("cv"), library + "int main() { }").diagnostics())
        .allMatch(diagnostic -> diagnostic.code() == Code.UNUSED);
  }

  @Test
  void aLoopThatNeverStartsIsNotCalledEndless() {
    String loop = "int i = %d; forward(1.0); while (i > 6) { forward(1.0); i = i + 1; }";

    assertThat(Checks.analyze(language("ff3d"), program("ff3d", loop.formatted(0))).all())
        .extracting(Diagnostic::message)
        .contains("this loop never starts: `i > 6` is false at once");
    assertThat(Checks.analyze(language("ff3d"), program("ff3d", loop.formatted(7))).all())
        .anyMatch(warning -> warning.message().contains("it never ends"));
  }

  @Test
  void anErrorInALoopDoesNotMakeItEndless() {
    assertThat(Checks.problems(language("ff"), "i = 0  while i < 4 { i = j + 1 }"))
        .containsExactly("unknown-name j");
  }

  /**
   * Some statements in a whole program, which has a number {@code n} and in strlang a string {@code
   * s}.
   */
  private static String program(String extension, String statements) {
    String frame =
        switch (extension) {
          case "cv" -> "int main() { int n; @ }";
          case "ff" -> "n = 0\n@";
          case "ff3d" -> "int main() { int n; @ return 0; }";
          case "frac" -> "main() { int n; @ }";
          default -> "main(^) -> ^ { # n; $ s; @ }";
        };
    return frame.replace("@", statements.replace("⏎", "\n"));
  }

  private static Language language(String extension) {
    return Languages.ofFile("a." + extension).orElseThrow();
  }
}
