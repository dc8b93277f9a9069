package linework.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.compiler.model.Reference;
import linework.compiler.model.Token;
import linework.compiler.syntax.Samples;
import linework.compiler.syntax.Samples.Sample;
import org.junit.jupiter.api.Test;

/**
 * Cuts each keyword and each use of a name after its first letter, with the rest of its line, and
 * counts how often it is among the first three items that start with that letter.
 */
class CompletionRankTest {
  private static final double LEAST_SHARE = 0.97;

  @Test
  void inTheExamples() {
    assertThat(shareInTopThree(Samples.examples(), 1)).isGreaterThanOrEqualTo(LEAST_SHARE);
  }

  @Test
  void inTheConformanceCasesWhichTheOrderWasNotTunedOn() {
    assertThat(shareInTopThree(Samples.conformance(), 7)).isGreaterThanOrEqualTo(LEAST_SHARE);
  }

  /** Tries one word in so many, to stay quick. */
  static double shareInTopThree(List<Sample> samples, int stride) {
    int words = 0;
    int tried = 0;
    int found = 0;
    for (Sample sample : samples) {
      Model model = sample.language().analyze(new Source(sample.text())).model();
      for (Token word : wordsToType(model)) {
        if (words++ % stride == 0) {
          tried++;
          found += topThree(sample, model.source(), word).contains(word.text()) ? 1 : 0;
        }
      }
    }
    System.out.printf("%d of %d words are in the top three%n", found, tried);
    return (double) found / tried;
  }

  private static List<Token> wordsToType(Model model) {
    Set<Span> declared =
        model.references().stream()
            .filter(reference -> reference.use() == Reference.Use.DECLARE)
            .map(Reference::span)
            .collect(Collectors.toSet());
    return model.tokens().stream()
        .filter(token -> token.kind() == Token.Kind.NAME || token.kind() == Token.Kind.KEYWORD)
        .filter(
            token -> Character.isLetter(token.text().charAt(0)) && !declared.contains(token.span()))
        .toList();
  }

  private static List<String> topThree(Sample sample, Source whole, Token word) {
    int cursor = word.span().start() + 1;
    String rest = whole.text().substring(whole.line(whole.lineOf(cursor)).end());
    Model model =
        sample.language().analyze(new Source(whole.text().substring(0, cursor) + rest)).model();
    return Completion.at(model, cursor).items().stream()
        .map(Completion.Item::label)
        .filter(label -> label.regionMatches(/* ignoreCase= */ true, 0, word.text(), 0, 1))
        .limit(3)
        .toList();
  }
}
