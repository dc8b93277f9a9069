package linework.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.model.Node;
import linework.compiler.syntax.Samples.Sample;
import linework.features.ide.fix.ExtractVariable;
import linework.generator.Programs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractVariableTest {
  private static final int PROGRAMS = 4;
  private static final int PLACES = 30;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '§',
      textBlock =
          """
          firefly ⇒ a = 0.5⏎«(a + 1)» on [1, 0] ⇒ a = 0.5⏎value = a + 1⏎value on [1, 0]
          firefly ⇒ value = 1⏎«2» on [1, 0] ⇒ value = 1⏎value2 = 2.0⏎value2 on [1, 0]
          firefly3d ⇒ int main() {⏎  forward(« 1.5 * 2.0»);⏎  return 0; } ⇒ int main() {⏎  float value = 1.5 * 2.0;⏎  forward( value);⏎  return 0; }
          frac ⇒ main() { int n; print(1); print(«n > 2»); } ⇒ main() { int n; bool value; print(1); value = n > 2; print(value); }
          curve ⇒ int main() {⏎  draw(circle(4, «(1, 2)»));⏎} ⇒ int main() {⏎  Point value;⏎  value = (1, 2);⏎  draw(circle(4, value));⏎}
          curve ⇒ int main() { int i; while (i < «9») i++; } ⇒ int main() { int i; int value; value = 9; while (i < value) i++; }
          strlang ⇒ main(^) -> ^ { write(«read()» + "!"); } ⇒ main(^) -> ^ { $ value; value <- read(); write(value + "!"); }
          strlang ⇒ main(^) -> ^ { write(read() + «read()»); } ⇒ refused
          strlang ⇒ f(# n) -> ^ { n <- 1; } main(^) -> ^ { # a; f(«a»); } ⇒ refused
          curve ⇒ int main() { int i; while («i + 1» < 9) i++; } ⇒ refused
          curve ⇒ int main() { int i; if (i) print(«9 / i»); } ⇒ refused
          curve ⇒ int main() { int i; print(i++ + «i * 2»); } ⇒ refused
          curve ⇒ int main() { print(«1 + 2» * 3); } ⇒ refused
          frac ⇒ main() { int n; print(n > 0 && «9 / n» > 1); } ⇒ refused
          """)
  void extractsOnlyWhereTheMeaningIsKept(String id, String marked, String expected) {
    String text = marked.replace("⏎", "\n");
    Span selection = new Span(text.indexOf('«'), text.indexOf('»') - 1);
    assertThat(extract(language(id), text.replaceAll("[«»]", ""), selection).orElse("refused"))
        .isEqualTo(expected.replace("⏎", "\n"));
  }

  /** Many values of each program are extracted, one after another, and then it runs again. */
  @ParameterizedTest
  @ValueSource(strings = {"firefly", "firefly3d", "frac", "curve", "strlang"})
  void extractingLeavesTheRunTheSame(String id) {
    Language language = language(id);
    int extracted = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Sample program = new Sample(id, language, Programs.generate(id, seed));
      String text = program.text();
      Random random = new Random(seed);
      for (int i = 0; i < PLACES; i++) {
        List<Node> nodes = Checks.analyze(language, text).model().tree().descendants();
        Optional<String> after =
            extract(language, text, nodes.get(random.nextInt(nodes.size())).span());
        extracted += after.isPresent() ? 1 : 0;
        text = after.orElse(text);
      }
      assertThat(RenamingKeepsTheRunTest.run(program, text))
          .as(text)
          .isEqualTo(RenamingKeepsTheRunTest.run(program, program.text()));
    }
    assertThat(extracted).isGreaterThan(PROGRAMS * PLACES / 10);
  }

  private static Optional<String> extract(Language language, String text, Span selection) {
    return ExtractVariable.at(Checks.checked(language, text), selection, Checks.verifier(language))
        .map(fix -> Edit.apply(text, fix.edits()));
  }

  private static Language language(String id) {
    return Languages.withId(id).orElseThrow();
  }
}
