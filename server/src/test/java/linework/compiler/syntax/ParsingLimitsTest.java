package linework.compiler.syntax;

import static linework.compiler.syntax.Snippets.errors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.compiler.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParsingLimitsTest {
  @ParameterizedTest(name = "{0}: {4} of {2}")
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      firefly ¦ …a = 1 ¦ + b ¦ '' ¦ 5000
      firefly ¦ … ¦ 'if a < b {} else ' ¦ {} ¦ 1000
      curve ¦ … ¦ 'if (a) b = 1; else ' ¦ {} ¦ 1000
      strlang ¦ …a <- 1 ¦ + b ¦ ; ¦ 5000
      """)
  void longChainsParse(String id, String head, String link, String tail, int count) {
    String endings = id.equals("firefly") && link.startsWith("if") ? " endif".repeat(count) : "";
    assertThat(errors(id, head + link.repeat(count) + tail + endings)).isEmpty();
  }

  @Test
  void deepNestingParses() {
    assertThat(
            errors(
                "strlang",
                "…"
                    + "{".repeat(200)
                    + "a <- "
                    + "(".repeat(9_000)
                    + "1"
                    + ")".repeat(9_000)
                    + ";"
                    + "}".repeat(200)))
        .isEmpty();
  }

  @ParameterizedTest(name = "{0}: {1}{2}{2}{2}")
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      firefly ¦ …a = ¦ (
      firefly ¦ …a = ¦ -
      firefly ¦ … ¦ a=
      firefly ¦ …a = 1 ¦ +1
      curve ¦ … ¦ {
      curve ¦ … ¦ if(a)
      curve ¦ …) ¦ if(a)
      strlang ¦ … ¦ a<-
      """)
  void endlessNestingIsOneLimitError(String id, String head, String link) {
    assertThat(errors(id, head + link.repeat(100_000) + " 1"))
        .singleElement()
        .asString()
        .endsWith("limit: this code is nested more than 10,000 levels deep");
  }

  @Test
  void fiveMegabytesParseAndAreMended() {
    ParseResult parsed =
        parse(new Source("0.123456 on [1.234567, 0.345678]\n".repeat(160_000) + "1 on [1, 0"));
    assertThat(parsed.tree().parts()).hasSize(160_001);
    assertThat(parsed.errors()).hasSize(1);
  }

  @Test
  void aHugeTextIsRefused() {
    assertThat(errors("curve", " ".repeat(8_000_001)))
        .containsExactly(
            "1 limit: this text has 8,000,001 characters, and a program can have at most 8,000,000");
  }

  @Test
  void binaryDataIsCalledThat() {
    assertThat(errors("frac", "\u0089PNG\r\n\u001a\n\0\0\0\rIHDR\0\0\1\0\0\0\1\0"))
        .singleElement()
        .asString()
        .contains("limit: this looks like binary data");
  }

  @Test
  void aRefusedTextIsNotSearchedForProse() {
    assertThat(errors("firefly", "Here is my whole program.\na = 1" + "\0".repeat(9)))
        .singleElement()
        .asString()
        .contains("limit: this looks like binary data");
  }

  @Test
  void thousandsOfErrorsAreCounted() {
    assertThat(errors("firefly", "a = 1;\n".repeat(3_000)))
        .hasSize(101)
        .last()
        .asString()
        .contains("3000 errors");
  }

  @Test
  void mendingGivesUpOnProse() {
    String prose = "It was a dark night, and wet.\n".repeat(2_000);
    assertThat(Checks.checked(Snippets.language("firefly3d"), prose).diagnostics())
        .hasSizeLessThan(400)
        .last()
        .extracting(Diagnostic::message)
        .isEqualTo("there are too many syntax errors to read past this point");
  }

  @Test
  void aStatementIsGivenUpAfterAHundredSlips() {
    String text = "a = 1" + "\n    * * 2".repeat(1000);

    assertThat(parse(new Source(text)).errors())
        .hasSizeLessThanOrEqualTo(101)
        .last()
        .extracting(Diagnostic::message)
        .isEqualTo("there are too many syntax errors to read past this point");
  }

  @Test
  void anInterruptStopsIt() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> parse(new Source("a = 1")))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static ParseResult parse(Source source) {
    return Snippets.language("firefly").dialect().get().parse(source);
  }
}
