package linework.features.compare.hint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextHintTest {
  /** Each word is a line, and the second line differs first. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a c          | a b c        | so a line is left out.
          a b c        | a c          | so this one is extra.
          a c b        | a b c        | It has changed places with the next line.
          no no no no  | no yes no no | but should be "yes".
          no yes no no | no no no no  | but should be "no".
          a b a b      | a a b        | so this one is extra.
          """)
  void aLineIsLeftOutOrExtraOnlyIfTheCountsDiffer(String written, String wanted, String end) {
    TextHint hint = TextHint.of(written.replace(' ', '\n'), wanted.replace(' ', '\n'), 2);
    assertThat(hint.sentence()).endsWith(end);
  }
}
