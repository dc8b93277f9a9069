package linework.features.drag;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.drawing.scene.Scene;
import linework.features.preview.Previewed;
import linework.run.PreviewLimits;
import linework.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralsTest {
  /** Signs are folded, ints are read as floats, and a right turn is stored as a negative one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          firefly   | 8 | x = -0.5 y = 2 - 1 (x * - 3.0) on [y, -(4)] 1 on [0.5, 7]
          firefly3d | 4 | int main() { rotate("left", -30); forward(1.0 - -2.5); return 0; }
          curve     | 6 | int main() { int i; i++; draw([(-1, 2 - 3)(i, -(4))(i, 5)(i, -0)]); }
          frac      | 5 | gram g = { alphabet: [F, a, b, c], init: 'F a F b F c F', rules: { 'F' -> move(2), 'a' -> rturn(0), 'b' -> rturn(-0), 'c' -> lturn(-0.0) } } main() { draw(g, 5); }
          """)
  void aTrialDrawsWhatTheEditedTextDoes(String id, int count, String code) {
    Language language = Languages.withId(id).orElseThrow();
    Run run = runOf(language, code);
    Literals literals = new Literals(run.variant().analysis());
    assertThat(literals.all()).hasSize(count);
    for (Literal literal : literals.all()) {
      for (int change : List.of(3, -4)) {
        Map<Literal, Double> values = Map.of(literal, literal.value() + change);
        String edited = Edit.apply(code, literals.edits(values).orElseThrow());
        assertThat(trace(run.withNumbers(literals.lowered(values))))
            .as(edited)
            .isEqualTo(trace(runOf(language, edited)));
      }
    }
  }

  @Test
  void aSliderDoesNotTryWhatTheCheckerRefuses() {
    try (Previewed file = new Previewed("frac", Previewed.dragon("draw(dragon, 3);"))) {
      String trial = "trial: {version: 1, slider: 2, value: %s}";
      assertThat(Previewed.at(file.scene(trial.formatted(4.6)), "strokeCount")).isEqualTo("32");
      assertThat(Previewed.at(file.scene(trial.formatted(-1)), "strokeCount")).isEqualTo("8");
    }
  }

  private static Run runOf(Language language, String code) {
    return Run.of(language.analyze(new Source(code)), PreviewLimits.within(Path.of("")));
  }

  private static String trace(Run run) {
    Scene scene = run.record().scene();
    StringBuilder trace = new StringBuilder();
    for (int stroke = 0; stroke < scene.strokeCount(); stroke++) {
      for (int point = 0; point < scene.pointCount(); point++) {
        trace.append(
            List.of(scene.x(stroke, point), scene.y(stroke, point), scene.z(stroke, point)));
      }
    }
    return trace.toString();
  }
}
