package linework.features.ide.fix;

import static org.assertj.core.api.Assertions.assertThat;

import linework.base.source.Span;
import linework.compiler.Checks;
import linework.compiler.languages.Languages;
import linework.compiler.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoistingTest {
  @ParameterizedTest
  @CsvSource({"random, true", "exp2, false", "own, false"})
  void onlyAProvidedFunctionIsKnownToLeaveVariablesAlone(String function, boolean moves) {
    String call = function + "(2)";
    String text = "int n; int own(int k) { return n++; } int main() { print(n + " + call + "); }";
    Model model = Checks.analyze(Languages.withId("curve").orElseThrow(), text).model();
    Span value = new Span(text.indexOf(call), text.indexOf(call) + call.length());
    assertThat(new Hoisting(model, model.tree().innermost(value)).statement().isPresent())
        .isEqualTo(moves);
  }
}
