package linework.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Span;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.model.Checked;
import linework.features.ide.fix.FixAll;
import linework.features.ide.fix.FixVerifier;
import linework.features.ide.fix.QuickFix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixVerifierTest {
  @Test
  void aFixThatTwoDiagnosticsShareIsOfferedOnce() {
    Language firefly = Languages.withId("firefly").orElseThrow();
    Checked file = Checks.checked(firefly, "1.0 on [1, 0]\n-0.5 on [0, 1]");
    assertThat(file.diagnostics()).hasSize(2);
    assertThat(QuickFix.near(file, Span.at(15), Checks.verifier(firefly)))
        .extracting(offer -> offer.fix().title())
        .containsExactly("Write `(-0.5)`");
  }

  /** The first error gets a made-up fix, which replaces the first of one text with another. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '§',
      textBlock =
          """
          curve ¦ int main() { print(lost); } ¦ lost ¦ 1 ¦ true
          curve ¦ int main() { print(lost); } ¦ print ¦ pause ¦ false
          curve ¦ int main() { print(lost); } ¦ lost ¦ gone ¦ false
          curve ¦ int main() { print(lost); } ¦ lost ¦ (1, 2) ¦ false
          curve ¦ int main() { print(lost); print(gone); } ¦ lost ¦ 1 ¦ true
          curve ¦ int main() { draw(zigzag(1, 2, 3, 4)); } ¦ zigzag ¦ lineP ¦ false
          curve ¦ int n; int main() { print(n); print(m); } ¦ { ¦ { int n; int m; ¦ false
          curve ¦ int n; int main() { print(n); print(m); } ¦ { ¦ { int m; ¦ true
          firefly3d ¦ int main() { forward(10) return 0; } ¦ 0) ¦ 0); ¦ false
          firefly3d ¦ int main() { forward(10) return 0; } ¦ return ¦ ; return ¦ true
          firefly3d ¦ int main() { forwrd(10); return 0; } ¦ forwrd ¦ forward ¦ true
          strlang ¦ main(^) -> # { write(read() + lost); } ¦ lost ¦ read() ¦ false
          """)
  void aFixMustEndItsErrorAndDoNoHarm(
      String id, String text, String old, String replacement, boolean holds) {
    Language language = Languages.withId(id).orElseThrow();
    Checked file = Checks.checked(language, text);
    int start = text.indexOf(old);
    Fix fix = new Fix("Try", List.of(new Edit(new Span(start, start + old.length()), replacement)));
    Diagnostic error = Checks.errors(language, text).get(0).withFixes(List.of(fix));
    assertThat(Checks.verifier(language).offered(file, error)).hasSize(holds ? 1 : 0);
  }

  @Test
  void aHugeFileIsCheckedOnlyAFewTimes() {
    Snippet snippet =
        Snippet.firefly3d(
            "/*" + " ".repeat(1_000_000) + "*/ int main() {" + " forward(1);".repeat(50) + " }");
    AtomicInteger checks = new AtomicInteger();
    FixVerifier verifier =
        new FixVerifier(
            source -> {
              checks.incrementAndGet();
              return Snippet.check(snippet.language(), source);
            });
    assertThat(QuickFix.near(snippet.file(), Span.at(0), verifier)).isNotEmpty();
    assertThat(checks).hasValue(2);
  }

  /** Two lines take turns. The second is always mended, and the first may be. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      textBlock =
          """
          lost += 1; ¦ a += 1; ¦ lost += 1; ¦ a = a + 1;
          printa); ¦ print(a) ¦ print(a); ¦ print(a);
          """)
  void fixAllSortsMixedFixesInAFewChecks(
      String first, String second, String firstAfter, String secondAfter) {
    Language frac = Languages.withId("frac").orElseThrow();
    BinaryOperator<String> program =
        (one, other) -> "main() {\nint a;\n" + (one + "\n" + other + "\n").repeat(40) + "}";
    String text = program.apply(first, second);
    AtomicInteger checks = new AtomicInteger();
    FixVerifier verifier =
        new FixVerifier(
            source -> {
              checks.incrementAndGet();
              return frac.check(source);
            });

    FixAll all = FixAll.of(Checks.checked(frac, text), verifier).orElseThrow();

    assertThat(Edit.apply(text, all.fix().edits()))
        .isEqualTo(program.apply(firstAfter, secondAfter));
    assertThat(checks).hasValueLessThan(5);
  }

  @Test
  void fixAllLeavesGuessesAndWarnings() {
    Snippet snippet =
        Snippet.firefly3d(
            "int main() { forward(1); forward(far); forward(2); return 0; print(1); }");
    FixAll all = FixAll.of(snippet.file(), Checks.verifier(snippet.language())).orElseThrow();
    assertThat(snippet.edited(all.fix().edits()))
        .isEqualTo("int main() { forward(1.0); forward(far); forward(2.0); return 0; print(1); }");
  }
}
