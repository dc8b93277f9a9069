package linework.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.model.Checked;
import linework.compiler.syntax.Samples.Sample;
import linework.features.ide.fix.FixAll;
import linework.features.ide.fix.QuickFix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTextTest {
  private static final String BEFORE = "Sure! Here's the program 🙂\n\n";
  private static final String AFTER =
      "\n**How it works:**\n1. First it sets `n = 0`.\n2. Then it calls main() once.\n\nEnjoy!\n";

  /** The first example of each language. */
  static Stream<Sample> programs() {
    Set<String> seen = new HashSet<>();
    return Samples.examples().stream().filter(sample -> seen.add(sample.language().id()));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void lineNumbersGetOneErrorAndOneFix(Sample sample) {
    for (String form : List.of("%d ", "%d. ", "%d: ", "%3d | ", "%3d  ", "%-4d", "%d\t")) {
      assertMends(sample, numbered(sample.text(), form), sample.text());
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void soDoFencesAndProseAloneOrTogether(Sample sample) {
    String code = sample.text();
    String fence = "```" + sample.language().id() + "\n";
    String all = BEFORE + fence + numbered(code, "%2d ") + "```\n" + AFTER;

    assertMends(sample, fence + code + "```", code);
    assertMends(sample, BEFORE + code, code);
    assertMends(sample, code + AFTER, code);
    assertMends(sample, all, code);
    assertMends(sample, all.replace("\n", "\r\n"), code.replace("\n", "\r\n"));
  }

  @Test
  void theCodeIsStillChecked() {
    assertThat(Snippets.errors("firefly", "```⏎1 d = 0.5⏎2 e on [1, 0]⏎```"))
        .containsExactly(
            "1 syntax: the Markdown fences and the line numbers are not part of the program",
            "3 unknown-name: there is no variable called `e` here");
  }

  @Test
  void codeOutsideTheFencesIsKept() {
    assertThat(
            Checks.offered(
                Snippets.language("firefly"),
                "/* mine */\nd = 0.5\nAdd this line:\n```\nd on [1, 0]\n```\n"))
        .containsExactly("/* mine */\nd = 0.5\nd on [1, 0]\n");
  }

  @Test
  void theFixIsOfferedOnEachPastedLineAndNoOther() {
    Language firefly = Snippets.language("firefly");
    Checked file =
        Checks.checked(firefly, "Here is your line:\n```\n1 on [1, 0]\n```\nEnjoy the drawing!");
    Source source = file.model().source();

    assertThat(
            IntStream.range(0, source.lineCount())
                .mapToObj(line -> Span.at(source.line(line).start()))
                .map(cursor -> QuickFix.near(file, cursor, Checks.verifier(firefly)).size()))
        .containsExactly(1, 1, 0, 1, 1);
  }

  @Test
  void distancesThatCountUpAreNoLineNumbers() {
    assertThat(Snippets.errors("firefly", "1 on [1, 0]⏎2 on [0, 1⏎3 on [-1, 0]"))
        .containsExactly("2 syntax: `]` is missing after `1`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"side is 0.5", "len onn d", "Let step be 0.5", "hight is five", "Len onn d."})
  void mistypedCodeIsNoProse(String line) {
    String code = "d = [1, 0]⏎len = 0.5⏎len on d⏎";

    for (String text : List.of(line + "⏎" + code, code + line, code + "⏎" + line)) {
      assertThat(Snippets.errors("firefly", text)).isNotEmpty().noneMatch(e -> e.contains("prose"));
    }
  }

  @Test
  void aSentenceMayStartWithAKeyword() {
    assertThat(
            Snippets.errors("firefly", "My first line⏎1 on [1, 0]⏎Let me know if you need more."))
        .containsExactly("1 syntax: the prose around the code is not part of the program");
  }

  @Test
  void aTypesetArrowOrPowerGetsOneError() {
    assertThat(Snippets.errors("strlang", "main(^) −> ^ { }"))
        .containsExactly("1 syntax: `−` looks like `-`, but is another character");
    assertThat(Snippets.errors("firefly", "r = 0.5⏎r² on [1, 0]"))
        .containsExactly("2 syntax: a power cannot be written as `²`");
  }

  private static String numbered(String text, String form) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> form.formatted(i + 1) + lines.get(i) + "\n")
        .collect(Collectors.joining());
  }

  private static void assertMends(Sample sample, String pasted, String code) {
    Checked checked = Checks.checked(sample.language(), pasted);

    assertThat(checked.diagnostics()).as(pasted).hasSize(1);
    Fix fix = FixAll.of(checked, Checks.verifier(sample.language())).orElseThrow().fix();
    assertThat(Edit.apply(pasted, fix.edits())).isEqualTo(code);
  }
}
