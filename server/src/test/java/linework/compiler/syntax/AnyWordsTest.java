package linework.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.Checks;
import linework.compiler.model.Node;
import linework.compiler.model.Token;
import linework.compiler.syntax.Samples.Sample;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever is done to a program's words, mending ends in a tree that the parser accepts. */
class AnyWordsTest {
  private static final List<String> SCRAPS =
      List.of(
          "{", "}", "(", ")", "[", "]", ";", ",", ".", "=", "-", "<", ">", "!", "\"", "'", "/*",
          "//", "\n", "\r", "else", "if", "x", "1.5", "+=", "++", "&&", "%", "“", "\u00a0", "é",
          "😀", "$1", "\\");

  @Property(tries = 2_000, seed = "5")
  void theTreeIsWholeAndInOrder(@ForAll("samples") Sample sample, @ForAll long seed) {
    String text = scramble(sample, new Random(seed));
    Analysis analysis = Checks.analyze(sample.language(), text);
    Span whole = new Span(0, text.length());

    // Only a text that is given up on has no tokens.
    assertThat(analysis.model().tokens()).as(text).isNotEmpty();
    assertInOrder(analysis.model().tree(), text);
    for (Diagnostic diagnostic : analysis.diagnostics()) {
      assertThat(whole.contains(diagnostic.span())).as(text).isTrue();
      for (Fix fix : diagnostic.fixes()) {
        assertThat(Edit.apply(text, fix.edits())).isNotEqualTo(text);
      }
    }
  }

  @Provide
  Arbitrary<Sample> samples() {
    return Arbitraries.of(Samples.all());
  }

  private static String scramble(Sample sample, Random random) {
    List<Token> tokens = Checks.analyze(sample.language(), sample.text()).model().tokens();
    List<Edit> edits = new ArrayList<>();
    int odds = 2 + random.nextInt(tokens.size());
    for (Token token : tokens) {
      if (random.nextInt(odds) == 0) {
        String other =
            random.nextBoolean()
                ? SCRAPS.get(random.nextInt(SCRAPS.size()))
                : tokens.get(random.nextInt(tokens.size())).text();
        edits.add(
            List.of(
                    Edit.delete(token.span()),
                    new Edit(token.span(), other),
                    Edit.insert(token.span().start(), other))
                .get(random.nextInt(3)));
      }
    }
    return Edit.apply(sample.text(), edits) + " x";
  }

  private static void assertInOrder(Node node, String text) {
    int end = node.span().start();
    for (Node part : node.parts()) {
      assertThat(end <= part.span().start() && node.span().contains(part.span())).as(text).isTrue();
      end = part.span().end();
      assertInOrder(part, text);
    }
    assertThat(node.tokens().stream().allMatch(token -> node.span().contains(token.span())))
        .as(text)
        .isTrue();
  }
}
