package linework.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import linework.base.source.Source;
import linework.compiler.model.Model;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import linework.compiler.syntax.Samples.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TypingTest {
  /** Each use of a name is cut after its first character, along with the rest of its line. */
  @ParameterizedTest
  @MethodSource("linework.compiler.syntax.Samples#examples")
  void everyNameOfAnExampleIsOfferedWhileItsLineIsTyped(Sample example) {
    Source whole = new Source(example.text());
    List<String> missed = new ArrayList<>();
    for (Reference reference : example.language().analyze(whole).model().references()) {
      Symbol symbol = reference.symbol();
      if (reference.use() != Reference.Use.DECLARE) {
        int cursor = reference.span().start() + 1;
        var line = whole.line(whole.lineOf(cursor));
        Source typed =
            new Source(example.text().substring(0, cursor) + example.text().substring(line.end()));
        Model model = example.language().analyze(typed).model();
        if (Completion.at(model, cursor).items().stream()
            .noneMatch(item -> item.label().equals(symbol.name()))) {
          missed.add(
              symbol.name()
                  + " in "
                  + example.text().substring(line.start(), cursor).strip()
                  + Snippet.CARET
                  + " line "
                  + (whole.lineOf(cursor) + 1));
        }
      }
    }
    assertThat(missed).isEmpty();
  }
}
