package linework.compiler;

import static linework.compiler.Checks.analyze;
import static linework.compiler.Checks.errors;
import static linework.compiler.Checks.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import linework.base.source.Source;
import linework.compiler.languages.Languages;
import linework.compiler.languages.curve.CurveLanguage;
import linework.compiler.languages.firefly.FireflyLanguage;
import linework.compiler.languages.firefly3d.Firefly3DLanguage;
import linework.compiler.languages.frac.FracLanguage;
import linework.compiler.languages.strlang.StrlangLanguage;
import linework.compiler.model.Swatch;
import linework.compiler.model.Symbol;
import linework.compiler.model.TunableNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that the conformance cases leave open, and what the checkers record for the editor. */
class CheckerTest {
  @Test
  void aNameDeclaredTwiceCausesNoMismatches() {
    assertThat(
            problems(
                Firefly3DLanguage.LANGUAGE, "int a; float a; int main() { forward(a); return a; }"))
        .containsExactly("duplicate-name a");
    assertThat(
            problems(
                FracLanguage.LANGUAGE,
                "print(int a, int b) { a = b + a; } main() { print(1, 2); }"))
        .containsExactly("duplicate-name print");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '§',
      textBlock =
          """
      firefly ⇒ let f(1) = {}  x = f(1) ⇒ syntax f
      firefly ⇒ x = tan(30) * 2 ⇒ unknown-name tan
      firefly ⇒ x = _a ⇒ syntax _a
      firefly ⇒ v = [1 < 2, 2 < 3] ⇒ type-mismatch 1 < 2
      firefly3d ⇒ int main() { print((true, false, true)); return 0; } ⇒ type-mismatch true
      frac ⇒ main() { f(); } f() {} ⇒ bad-main main
      frac ⇒ int d; f(int d) { print(d); } main() { f(d); } ⇒ misplaced int d;
      frac ⇒ main() { a = 1; int a; } ⇒ misplaced int a;
      curve ⇒ int main() { Point p; Curve c; c = [p, p, p, p]; } ⇒ type-mismatch p
      curve ⇒ int main() { for (int i = 0; i < 3; i++) print(i); } ⇒ misplaced int
      strlang ⇒ main(^) -> ^ { a <- 1; # a; } ⇒ misplaced # a;
      """)
  void oneMistakeGivesOneError(String id, String text, String problem) {
    var error = Checks.only(Languages.withId(id).orElseThrow(), text);
    assertThat(error.code().id() + " " + new Source(text).text(error.span())).isEqualTo(problem);
  }

  @Test
  void aMisplacedDeclarationCoversOnlyItsOwnBlock() {
    assertThat(problems(CurveLanguage.LANGUAGE, "int main() { { a = 1; int a; } print(a); }"))
        .containsExactly("misplaced int a;", "unknown-name a");
  }

  @Test
  void aStringStaysOnOneLineThoughARowOfSymbolsNeedNot() {
    assertThat(problems(FracLanguage.LANGUAGE, "f(string s, int n) {} main() { f('a\nb', 1); }"))
        .containsExactly("syntax 'a\nb'");
  }

  @Test
  void twoLongBadNamesThatStartAlikeAreTwoMistakes() {
    String line = "_".repeat(60);
    assertThat(problems(FireflyLanguage.LANGUAGE, line + " = 1\n" + line + "a = 2"))
        .containsExactly("syntax " + line, "syntax " + line + "a");
  }

  @Test
  void aLostEqualsSignIsOneMistake() {
    assertThat(problems(FireflyLanguage.LANGUAGE, "size 0.5\nsize on [1, 0]"))
        .containsExactly("syntax size");
  }

  @Test
  void onlyALiteralWithOneSignPassesForAFloat() {
    assertThat(errors(FireflyLanguage.LANGUAGE, "(-(3)) on [1, 0]")).isEmpty();
    assertThat(problems(FireflyLanguage.LANGUAGE, "(1 + 2) on [1, 0]"))
        .containsExactly("type-mismatch (1 + 2)");
  }

  @Test
  void aSignInsideBracketsContinuesItsLineQuietly() {
    assertThat(problems(FireflyLanguage.LANGUAGE, "(2.0\n-0.5) on [1\n-2, 0]")).isEmpty();
  }

  @Test
  void theReturnThatFirefly3DDemandsIsNotUnreachable() {
    assertThat(
            problems(
                Firefly3DLanguage.LANGUAGE, "int main() { while (true) { return 1; } return 0; }"))
        .isEmpty();
    assertThat(problems(CurveLanguage.LANGUAGE, "int main() { while (1) { pause(1); } clear(); }"))
        .containsExactly("unreachable clear();");
  }

  @Test
  void writingThroughAReferenceIsAUse() {
    assertThat(
            problems(
                StrlangLanguage.LANGUAGE,
                "set(# n) -> ^ { # idle; n <- 1; idle <- 2; } main(^) -> ^ { set(0); }"))
        .containsExactly("unused idle");
  }

  @Test
  void reportsTheFirstHundredErrorsAndTheCount() {
    var errors = errors(FireflyLanguage.LANGUAGE, "lost on [1, 0]\n".repeat(3000));
    assertThat(errors).hasSize(101);
    assertThat(errors.get(100).message())
        .isEqualTo("this file has 3000 errors; only the first 100 are shown");
  }

  @Test
  void checksALongSumAndALongChainOfBranches() {
    String sum = "1" + " + 1".repeat(5000);
    String chain =
        IntStream.range(0, 1000)
            .mapToObj(i -> "if (n == " + i + ") print(" + i + ");")
            .collect(Collectors.joining(" else "));
    assertThat(
            analyze(CurveLanguage.LANGUAGE, "int main() { int n; n = " + sum + "; " + chain + " }")
                .program())
        .isNotNull();
  }

  @Test
  void anInterruptedAnalysisIsCancelled() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> analyze(FireflyLanguage.LANGUAGE, "0.5 on [1, 0]\n".repeat(50_000)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void linksOnlyTheLibraryFunctionsThatAProgramReaches() {
    var program =
        analyze(CurveLanguage.LANGUAGE, "int main() { draw([lineP((0, 0), (1, 1))]); }").program();
    assertThat(program.functions())
        .extracting(function -> function.id().name())
        .containsExactly("main", "lineXY", "lineP");
  }

  @Test
  void everyProvidedFunctionHasItsDoc() {
    for (Language language :
        List.of(
            Firefly3DLanguage.LANGUAGE,
            FracLanguage.LANGUAGE,
            CurveLanguage.LANGUAGE,
            StrlangLanguage.LANGUAGE)) {
      assertThat(analyze(language, "").model().symbols())
          .isNotEmpty()
          .allSatisfy(symbol -> assertThat(symbol.doc()).as(symbol.name()).endsWith("."));
    }
  }

  @Test
  void aDocCommentStandsAboveOrBesideItsDeclaration() {
    var symbols =
        analyze(
                CurveLanguage.LANGUAGE,
                "// Apart.\n\n// How far\n// to go.\nint far;\nint near; // Close by.\nint plain;")
            .model()
            .symbols();
    assertThat(symbols.subList(0, 3))
        .extracting(Symbol::doc)
        .containsExactly("How far\nto go.", "Close by.", "");
  }

  @Test
  void offersSlidersForVariablesSetOnceFromALiteral() {
    String text =
        "size = 0.3  turns = -40  i = 0  twice = size * 2  while i < turns { inner = 1.0  size + twice + inner on [1, 0]  i = i + 1 }";
    assertThat(analyze(FireflyLanguage.LANGUAGE, text).model().tunables())
        .extracting(
            TunableNumber::name,
            TunableNumber::value,
            TunableNumber::whole,
            TunableNumber::min,
            TunableNumber::max)
        .containsExactly(
            tuple("size", 0.3, false, 0.0, 0.5), tuple("turns", -40.0, true, -100.0, 100.0));
  }

  @Test
  void offersSlidersAndSwatchesForColours() {
    String text = "green = 200  color(255, green, 0.5)  color(1, 2, 3)  size = 2.0  size on [1, 0]";
    var model = analyze(FireflyLanguage.LANGUAGE, text).model();
    assertThat(model.tunables())
        .extracting(TunableNumber::name, TunableNumber::value, TunableNumber::max)
        .containsExactly(
            tuple("green", 200.0, 255.0),
            tuple("size", 2.0, 5.0),
            tuple("color red", 255.0, 255.0),
            tuple("color blue", 0.5, 255.0),
            tuple("color 2 red", 1.0, 255.0),
            tuple("color 2 green", 2.0, 255.0),
            tuple("color 2 blue", 3.0, 255.0));
    assertThat(model.swatches())
        .extracting(swatch -> model.source().text(swatch.span()), Swatch::blue)
        .containsExactly(tuple("(1, 2, 3)", 3));
  }

  @Test
  void anAdditionSaysSoUnlessTheProgramHasItsOwn() {
    assertThat(
            analyze(FireflyLanguage.LANGUAGE, "color(1, 2, 3)")
                .model()
                .references()
                .get(0)
                .symbol()
                .doc())
        .contains("Linework's addition");
    assertThat(
            analyze(FireflyLanguage.LANGUAGE, "let color(0) = {}  let print(0) = {}  random = 1")
                .model()
                .symbols())
        .extracting(Symbol::origin)
        .containsOnly(Symbol.Origin.PROGRAM);
  }

  /** A copy for each rule would grow with the square of the alphabet. */
  @Test
  void theRulesOfAGramShareOneListOfItsSymbols() {
    String text = "gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F' } } main() {}";
    var choices = analyze(FracLanguage.LANGUAGE, text).model().choices();
    assertThat(choices.get(0).options()).isSameAs(choices.get(2).options());
  }

  @Test
  void offersSlidersForAGramsAnglesAndDepth() {
    String text =
        "gram g = { alphabet: [F, l], init: 'F', rules: { 'F' -> 'F l F', 'F' -> move(1), 'l' -> lturn(60) } } main() { draw(g, 4); }";
    assertThat(analyze(FracLanguage.LANGUAGE, text).model().tunables())
        .extracting(TunableNumber::name, TunableNumber::value)
        .containsExactly(tuple("g l", 60.0), tuple("g depth", 4.0));
  }
}
