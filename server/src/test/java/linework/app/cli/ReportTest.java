package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.DiagnosticPrinter;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Diagnostic WRONG =
      Diagnostic.of(Code.TYPE_MISMATCH, new Span(18, 23), "it is wrong");

  @Test
  void aDiagnosticShowsItsLineAndHelp() {
    Diagnostic full =
        WRONG.withLabel("an int").withHelp("write `3.0`").withRelated(new Span(0, 5), "from here");
    assertThat(shown("steps = 3" + "\n".repeat(9) + "steps on side", full, false))
        .isEqualTo(
            """
            a.ff:10:1: error[type-mismatch]: it is wrong
               |
            10 | steps on side
               | ^^^^^ an int
             1 | steps = 3
               | ----- from here
               |
               help: write `3.0`

            """);
  }

  @Test
  void underlinesFollowTabsAccentsAndWideCharacters() {
    assertThat(excerpt("\t漢😀e\u0301 oops"))
        .containsExactly("1 |     漢😀e\u0301 oops", "  |           ^^^^");
    assertThat(excerpt("⚽⏰ oops")).endsWith("  |      ^^^^");
  }

  @Test
  void aLongLineIsShownNearTheError() {
    assertThat(excerpt("x".repeat(9999) + "oops" + "y".repeat(9999)))
        .containsExactly(
            "1 | …" + "x".repeat(40) + "oops" + "y".repeat(76) + "…",
            "  | " + " ".repeat(41) + "^^^^");
  }

  @Test
  void controlCharactersAreShownAndNotObeyed() {
    String text =
        shown("\033[2J\u009b", Diagnostic.of(Code.SYNTAX, new Span(0, 1), "a \033\u0007"), false);
    assertThat(text).contains("␛[2J", "a ␛␇").doesNotContain("\033", "\u009b");
  }

  @Test
  void whatIsMissingAtTheEndGetsOneMark() {
    assertThat(shown("x =", Diagnostic.of(Code.SYNTAX, Span.at(3), "more"), false))
        .contains("1 | x =\n  |    ^\n");
  }

  @Test
  void colourChangesNothingElse() {
    String source = "x".repeat(30);
    String colored = shown(source, WRONG, true);
    assertThat(colored).contains("\033[1;31merror[type-mismatch]:");
    assertThat(colored.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(shown(source, WRONG, false));
  }

  private static List<String> excerpt(String line) {
    int start = line.indexOf("oops");
    return shown(line, Diagnostic.of(Code.SYNTAX, new Span(start, start + 4), "no"), false)
        .lines()
        .skip(2)
        .limit(2)
        .toList();
  }

  private static String shown(String source, Diagnostic diagnostic, boolean colored) {
    var err = new ByteArrayOutputStream();
    var console =
        new Console(
            InputStream.nullInputStream(),
            err,
            new PrintStream(err, true, UTF_8),
            Path.of(""),
            colored,
            colored);
    new DiagnosticPrinter(console, "a.ff", new Source(source)).show(List.of(diagnostic));
    return err.toString(UTF_8);
  }
}
