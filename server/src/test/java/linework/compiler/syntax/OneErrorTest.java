package linework.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.model.Token;
import linework.compiler.syntax.Samples.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The measure of recovery: each token of each example is deleted in turn. It prints its figures.
 */
class OneErrorTest {
  /** The least shares are just under those that docs/diagnostics.md reports. */
  @ParameterizedTest
  @CsvSource({"firefly, 99.7", "firefly3d, 99.7", "frac, 99.7", "curve, 99.7", "strlang, 99.7"})
  void oneSlipGivesOneError(String id, double least) {
    Language language = Snippets.language(id);
    int broken = 0;
    int withOneError = 0;
    for (Sample example : Samples.examples()) {
      if (!example.language().id().equals(id)) {
        continue;
      }
      for (Token token : Checks.analyze(language, example.text()).model().tokens()) {
        List<Diagnostic> errors =
            Checks.errors(language, Edit.apply(example.text(), List.of(Edit.delete(token.span()))));
        if (errors.stream().anyMatch(error -> error.code() == Code.SYNTAX)) {
          broken++;
          withOneError += errors.size() == 1 ? 1 : 0;
        }
      }
    }
    double share = 100.0 * withOneError / broken;
    System.out.printf(
        Locale.ROOT,
        "%s: %d of %d broken files have one error (%.1f%%)%n",
        id,
        withOneError,
        broken,
        share);
    assertThat(broken).isGreaterThan(100);
    assertThat(share).isGreaterThanOrEqualTo(least);
  }
}
