package linework.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.Recording;
import linework.backend.runtime.Ending;
import linework.base.command.Refusal;
import linework.base.source.Diagnostic;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.model.TunableNumber;
import linework.drawing.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run with something changed does what the text does that is edited in the same way. */
class ChangedRunTest {
  private static final String GRAM =
      "gram g = { alphabet: [F, r, s], init: 'F', rules: { 'F' -> 'F r s F', 'F' -> move(1), 'r' -> rturn(60), 's' -> scale(0.5) } } ";

  /** In each text, the literal that changes is in «». */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          firefly   | side    | -0.25 | side = «0.5» side on [1, 0]
          firefly   | i       | 2     | i = «0» while i < 4 { 1 on [1, 0] i = i + 1 } i = 7
          firefly   | n       | 3.0   | let f(0) = { n = «1.0» n on [1, 0] n = 2.0 } f()
          firefly3d | size    | 2.5   | int main() { float size = «-1.0»; forward(size); return 0; }
          firefly3d | n       | 9     | int f() { int n = 0; n = n + 1; return n; } int main() { int n = «4»; print(n + f()); return 0; }
          curve     | steps   | 11    | int steps; int main() { int i; steps = «3»; for (i = 0; i < steps; i++) draw(circle(i, (50, 50))); }
          curve     | i       | 1     | int main() { int i; for (i = «0»; i < 3; i++) print(i); }
          frac      | g depth | 4     | GRAM main() { draw(g, «2»); }
          frac      | n       | 3     | GRAM main() { int n = «1»; draw(g, n); }
          strlang   | width   | 12    | main(^) -> ^ { # width; width <- «5»; write(to_string(width)); }
          """)
  void aNamedNumberChanges(String language, String name, String value, String marked) {
    Run given = run(language, marked.replaceAll("[«»]", ""));
    List<Object> edited = seen(run(language, marked.replaceAll("«.*»", value)));
    assertThat(seen(given.withNumber(name, Double.parseDouble(value)))).isEqualTo(edited);
    assertThat(seen(given)).isNotEqualTo(edited);
  }

  @Test
  void eachSliderOfTheExamplesCanBeSetByItsName() throws IOException {
    int sliders = 0;
    for (Language language : Languages.all()) {
      try (Stream<Path> files = Files.list(Path.of("../examples", language.id()))) {
        for (Path file :
            files.filter(each -> each.toString().endsWith(language.extension())).toList()) {
          Run given = run(language.id(), Files.readString(file));
          Set<String> names = new HashSet<>();
          for (TunableNumber slider : given.variant().analysis().model().tunables()) {
            if (names.add(slider.name())) {
              sliders++;
              Variant same = given.withNumber(slider.name(), slider.value()).variant();
              assertThat(same.numbers()).as(file + ": " + slider.name()).hasSize(1);
              assertThat(same.program()).as(file + ": " + slider.name()).isEqualTo(given.program());
            }
          }
        }
      }
    }
    assertThat(sliders).isGreaterThan(30);
  }

  @Test
  void aGramsSlidersHaveTheSignsThatAreWritten() {
    String text = GRAM + "main() { draw(g, 2); }";
    assertThat(seen(run("frac", text).withNumber("g r", 25).withNumber("g s", 0.75)))
        .isEqualTo(seen(run("frac", text.replace("60", "25").replace("0.5", "0.75"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          firefly   | sied    | 1    | side = 0.5 n = 2 side on [n, 0]           | the program has no number named `sied`; it has `side` and `n`
          firefly3d | x       | 1    | int main() { int x = 1 + 2; return x; }   | the program has no number named `x`; it gives no variable a plain number
          curve     | n       | 1.5  | int n; int main() { n = 1; print(n); }       | `n` must be a whole number, since the program writes it without a point
          strlang   | n       | 3e9  | main(^) -> ^ { # n; n <- 1; }             | `n` cannot hold a number that large
          frac      | g depth | -1   | GRAM main() { draw(g, 2); }               | `g depth` must be at least 0
          frac      | g s     | 0    | GRAM main() { draw(g, 2); }               | `g s` must be above 0
          """)
  void aWrongNumberIsRefused(String language, String name, double value, String text, String why) {
    assertThatThrownBy(() -> run(language, text).withNumber(name, value))
        .isInstanceOf(Refusal.class)
        .hasMessage(why);
  }

  /** The call runs in place of the code in «». The last column is what it stands for there. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          firefly   | f(3)                | d = [0, 1] let f(1) = $1 on d «f(1) 2 off [1, 0]»                                      | f(3)
          firefly   | f(3)                | n = 2 let f(1) = { $1 on [n, 1] n = n + 1 } «while n < 5 { f(1) }»                     | f(3)
          firefly   | f(3)                | n = 2 let f(1) = $1 on [n, 1] «if n > 1 { f(1) n = 7 } else {} endif»                  | n = 7 f(3)
          firefly   | f()                 | n = 0 while n < 3 { n = n + 1 } let f(0) = 1 on [n, 1] «p = 1 on [1, 0] /* End. */»   | f()
          firefly3d | f(2.0)              | float half() { print(1); return 0.5; } float g = half(); int f(float n) { forward(n * g); return 0; } int main() { «f(1.0);» return 0; } | f(2.0);
          curve     | f(4)                | int g; int f(int n) { print(n + g); return 0; } int main() { «f(9);» } | f(4);
          curve     | draw(circle(5, (9, 9))) | int main() { «print(1);» }                                                         | draw(circle(5, (9, 9)));
          frac      | draw(g, 3)          | GRAM main() { «draw(g, 1);» }                                                          | draw(g, 3);
          strlang   | say("a"; 2)         | say($ s; # n) -> ^ { write(s + to_string(n)); } main(^) -> ^ { «write("main");» }      | say("a"; 2);
          """)
  void aCallRunsInPlaceOfTheStart(String language, String call, String marked, String edit) {
    Run given = run(language, marked.replaceAll("[«»]", ""));
    List<Object> edited = seen(run(language, marked.replaceAll("«.*»", edit)));
    assertThat(seen(given.withCall(language(language), call))).isEqualTo(edited);
    assertThat(seen(given)).isNotEqualTo(edited);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          firefly   | f(1)      |      | let f(1) = $1 on [1, 0]
          firefly3d | half(3.0) | 1.5  | float half(float x) { return x / 2.0; } int main() { return 0; }
          curve     | f(21)     | 42   | int f(int n) { return 2 * n; } int main() {}
          frac      | f(21)     | 42   | f(int n) { return 2 * n; } main() {}
          strlang   | f("a")    | "aa" | f($ s) -> $ { -> s + s; } main(^) -> # { -> 7; }
          strlang   | f()       |      | f(^) -> # { exit(0); -> 1; } main(^) -> ^ {}
          """)
  void aCallsValueIsInTheOutcome(String language, String call, String value, String text) {
    Outcome outcome = run(language, text).withCall(language(language), call).record().outcome();
    assertThat(outcome.ending()).isEqualTo(Ending.FINISHED);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.value() == null ? null : outcome.value().text()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          firefly   | f(1, 2)        | argument           | let f(1) = $1 on [1, 0]
          firefly   | f(1) f(2)      | not one expression | let f(1) = $1 on [1, 0]
          firefly   | while 1 < 2 {} | not one expression | let f(1) = $1 on [1, 0]
          firefly3d | f(1            | `)`                | int f(int n) { return n; } int main() { return 0; }
          curve     | polygn(6)      | polygon            | int polygon(int n) { return n; } int main() {}
          frac      | draw(h, 2)     | `h`                | GRAM main() { draw(g, 2); }
          strlang   | f(1)           | string             | f($ s) -> ^ {} main(^) -> ^ {}
          """)
  void aCallThatDoesNotCheckIsRefused(String language, String call, String why, String text) {
    String start = "the call `" + call + "` has an error: ";
    assertThatThrownBy(() -> run(language, text).withCall(language(language), call))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith(start)
        .satisfies(
            refusal -> assertThat(refusal.getMessage().substring(start.length())).contains(why));
  }

  @ParameterizedTest
  @CsvSource({"f(1, `)` is missing after `1`", "' ', such as `1 + 2`"})
  void aRefusalSpeaksOnlyOfTheCall(String call, String end) {
    String text = "int f(int n) { return n; } int main() {}";
    assertThatThrownBy(() -> run("curve", text).withCall(language("curve"), call))
        .hasMessageEndingWith(end);
  }

  @Test
  void aMisspeltNameAloneIsNamed() {
    Run given = run("firefly", "angle = 1.0  angle on [1, 0]");
    assertThatThrownBy(() -> given.withCall(language("firefly"), "angel"))
        .hasMessageContaining("did you mean `angle`?");
  }

  @Test
  void aFailureInTheCallItselfSaysSo() {
    String text = "int f(int n) { return 1 / n; } int main() {}";
    Run given = run("curve", text);
    Diagnostic inside = given.withCall(language("curve"), "f(0)").record().outcome().failure();
    assertThat(inside.span().start()).isEqualTo(text.indexOf("1 / n"));
    Diagnostic own = given.withCall(language("curve"), "f(1 / f(2))").record().outcome().failure();
    assertThat(own.message()).isEqualTo("in the call `f(1 / f(2))`, " + inside.message());
    assertThat(own.span().end()).isEqualTo(text.length());
  }

  @Test
  void changesAddUpInAnyOrderAndRunSideBySide() {
    Language space = language("firefly3d");
    Run given =
        run("firefly3d", "int k = 2; int f(int n) { return k * n; } int main() { return 0; }");
    List<String> values =
        Stream.of(
                given.withNumber("k", 5).withCall(space, "f(3)"),
                given.withCall(space, "f(3)").withNumber("k", 5),
                given
                    .withCall(space, "f(1)")
                    .withNumber("k", 9)
                    .withNumber("k", 4)
                    .withCall(space, "f(2)"),
                given.withCall(space, "f(3)"))
            .parallel()
            .map(run -> run.record().outcome().value().text())
            .toList();
    assertThat(values).containsExactly("15", "15", "8", "6");
  }

  private static Language language(String id) {
    return Languages.withId(id).orElseThrow();
  }

  private static Run run(String language, String text) {
    Analysis analysis = Recording.analysis(language, text.replace("GRAM ", GRAM));
    return Run.of(analysis, PreviewLimits.within(Path.of(""))).withSeconds(120);
  }

  /** What a run prints, and the points of its strokes. */
  private static List<Object> seen(Run run) {
    Run.Result result = run.record();
    assertThat(result.outcome().failure()).isNull();
    Scene scene = result.scene();
    List<Object> seen = new ArrayList<>(List.of(result.output()));
    for (int stroke = 0; stroke < scene.strokeCount(); stroke++) {
      for (int point = 0; point < scene.pointCount(); point++) {
        seen.add(List.of(scene.x(stroke, point), scene.y(stroke, point), scene.z(stroke, point)));
      }
    }
    return seen;
  }
}
