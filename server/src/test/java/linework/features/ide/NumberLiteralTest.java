package linework.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.languages.Languages;
import linework.compiler.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberLiteralTest {
  @ParameterizedTest(name = "{1} set to {2}")
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          firefly ¦ x = 3  y = x      ¦ -7.4  ¦ 0 ¦ x = -7  y = x
          firefly ¦ x = -0.5  y = x   ¦ 2     ¦ 2 ¦ x = 2.0  y = x
          firefly ¦ x = 0.5  y = x    ¦ 0.125 ¦ 2 ¦ x = 0.13  y = x
          firefly ¦ x = (10)  y = x   ¦ 200   ¦ 0 ¦ x = (200)  y = x
          strlang ¦ # n; main(^) -> # { n<-5; -> n; } ¦ -3 ¦ 0 ¦ # n; main(^) -> # { n<- -3; -> n; }
          """)
  void aNewValueKeepsTheLiteralsType(
      String id, String text, double value, int decimals, String expected) {
    Model model = Languages.withId(id).orElseThrow().analyze(new Source(text)).model();
    Edit edit =
        NumberLiteral.of(model, model.tunables().get(0)).change(value, decimals).orElseThrow();
    assertThat(Edit.apply(text, List.of(edit))).isEqualTo(expected);
  }
}
