package linework.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.languages.Languages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnclearCountTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"{,3};{0,3}", "{1, 3};{1,3}", "{ 2 };{2}"})
  void theFixWritesACountThatEveryVersionReads(String unclear, String clear) {
    String text = "main(^) -> ^ { write(\"room 42\" / \"\\\\d" + unclear + "$\"); }";
    List<Diagnostic> found = diagnostics(text);
    assertThat(found).extracting(Diagnostic::code).containsExactly(Code.UNCLEAR_COUNT);
    String fixed = Edit.apply(text, found.get(0).fixes().get(0).edits());
    assertThat(fixed).isEqualTo(text.replace(unclear, clear));
    assertThat(diagnostics(fixed)).isEmpty();
  }

  private static List<Diagnostic> diagnostics(String text) {
    return Languages.ofFile("a.str").orElseThrow().analyze(new Source(text)).diagnostics();
  }
}
