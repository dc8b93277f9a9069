package linework.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import linework.compiler.languages.Languages;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** A first draft's one mistake gets one diagnostic, which names its cause and mends it. */
class FirstDraftsTest {
  @ParameterizedTest(name = "{2}")
  @CsvFileSource(resources = "first-drafts.txt", delimiter = '¦', quoteCharacter = '§')
  void theCauseIsNamedAndMended(String id, String cause, String draft, @Nullable String mended) {
    Language language = Languages.withId(id).orElseThrow();
    String text = draft.replace("⏎", "\n");

    assertThat(Checks.analyze(language, text).diagnostics())
        .singleElement()
        .satisfies(only -> assertThat(only.message()).contains(cause));
    if (mended == null) {
      assertThat(Checks.offered(language, text)).isEmpty();
    } else {
      String expected = mended.replace("⏎", "\n");
      assertThat(Checks.offered(language, text)).containsExactly(expected);
      assertThat(Checks.problems(language, expected)).isEmpty();
    }
  }

  @Test
  void anUnknownNameMayBeTheArgumentThatWasNotCounted() {
    assertThat(
            Checks.offered(
                Languages.withId("firefly").orElseThrow(), "let box(0) = size on [1, 0]  box(0.5)"))
        .containsExactly("let box(1) = $1 on [1, 0]  box(0.5)");
  }
}
