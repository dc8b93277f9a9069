package linework.features.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import linework.backend.jvm.Runs;
import linework.base.source.Code;
import linework.compiler.Analysis;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.model.Node;
import linework.compiler.model.Token;
import linework.compiler.syntax.Samples;
import linework.compiler.syntax.Samples.Sample;
import linework.generator.Programs;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Formatting changes the layout of a program and nothing else, however it was laid out before. */
class FormatterPropertiesTest {
  private static final List<String> GAPS =
      List.of(" ", " ", " ", "  ", "\t", "\n", "\n   ", "\n\n\n");

  @Property(tries = 500, seed = "7")
  void tokensTreeAndWarningsStayAndASecondPassChangesNothing(
      @ForAll("samples") Sample sample, @ForAll long seed) {
    Analysis before = Checks.analyze(sample.language(), rearrange(sample, new Random(seed)));
    String tidy = Formatter.format(before.model(), before.diagnostics()).orElseThrow();
    Analysis after = Checks.analyze(sample.language(), tidy);

    assertThat(texts(after.model().tokens())).isEqualTo(texts(before.model().tokens()));
    assertThat(outline(after.model().tree())).isEqualTo(outline(before.model().tree()));
    assertThat(codes(after)).isEqualTo(codes(before));
    assertThat(Formatter.format(after.model(), List.of())).hasValue(tidy);
  }

  @Property(tries = 60, seed = "8")
  void theOutputAndTheDrawingStay(@ForAll("languages") Language language, @ForAll long seed) {
    Sample sample = new Sample("generated", language, Programs.generate(language.id(), seed));
    String messy = rearrange(sample, new Random(seed));
    String tidy =
        Formatter.format(Checks.analyze(language, messy).model(), List.of()).orElseThrow();
    assertThat(Runs.result(language.id(), tidy))
        .isEqualTo(Runs.result(language.id(), sample.text()));
  }

  @Provide
  Arbitrary<Sample> samples() {
    return Arbitraries.of(Samples.all());
  }

  @Provide
  Arbitrary<Language> languages() {
    return Arbitraries.of(Languages.all());
  }

  /** The same tokens, with other white space and more comments between some of them. */
  private static String rearrange(Sample sample, Random random) {
    String comment = sample.language().id().startsWith("firefly") ? " /* c */ " : " // c\n";
    int odds = 1 + random.nextInt(12);
    StringBuilder text = new StringBuilder();
    int end = 0;
    for (Token token : Checks.analyze(sample.language(), sample.text()).model().tokens()) {
      String gap = sample.text().substring(end, token.span().start());
      if (random.nextInt(odds) == 0) {
        gap = GAPS.get(random.nextInt(GAPS.size())) + (random.nextInt(8) == 0 ? comment : "");
      }
      text.append(gap).append(token.text()).append(token.text().startsWith("//") ? "\n" : "");
      end = token.span().end();
    }
    return text.toString();
  }

  private static List<String> texts(List<Token> tokens) {
    // The lines of a comment, and the symbols of a row, may be spaced anew.
    return tokens.stream()
        .map(
            token ->
                token.kind() == Token.Kind.COMMENT || token.text().startsWith("'")
                    ? token.text().replaceAll("\\s+", " ").replaceAll("^' | '$", "'")
                    : token.text())
        .toList();
  }

  private static List<Object> outline(Node node) {
    List<Object> outline = new ArrayList<>(List.of(node.kind(), texts(node.tokens())));
    node.parts().forEach(part -> outline.add(outline(part)));
    return outline;
  }

  private static List<String> codes(Analysis analysis) {
    // That warning is about the layout itself, which formatting makes truthful.
    return analysis.diagnostics().stream()
        .filter(diagnostic -> diagnostic.code() != Code.MISLEADING_INDENT)
        .map(diagnostic -> diagnostic.code().id())
        .toList();
  }
}
