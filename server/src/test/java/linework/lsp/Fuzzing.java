package linework.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import linework.dump.Dump;
import linework.dump.Phase;
import linework.engine.Runs;
import linework.format.Formatter;
import linework.lang.Analysis;
import linework.lang.Language;
import linework.lang.registry.Languages;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Edit;
import linework.source.Source;

/** What must hold for any text. Jazzer looks for exceptions: see tests/fuzz/fuzz.mjs. */
public final class Fuzzing {
  private static final AnyTextTest EDITOR = new AnyTextTest();

  private static Language fuzzed;

  private Fuzzing() {}

  public static void fuzzerInitialize(String[] arguments) {
    fuzzed = Languages.withId(arguments[0]).orElseThrow();
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws Exception {
    String text = new String(bytes, UTF_8);
    int chance = Arrays.hashCode(bytes) >>> 1;
    Analysis analysis = analyze(fuzzed, text);
    // Most inputs are far from a program, and asking about them all would leave little time to
    // search.
    if (analysis.program() != null || chance % 8 == 0) {
      use(fuzzed, analysis, chance % (text.length() + 1));
    }
  }

  private static Analysis analyze(Language language, String text) {
    Analysis analysis = language.analyze(new Source(text));
    List<Diagnostic> found = analysis.diagnostics();
    assertThat(analysis.program() == null).isEqualTo(found.stream().anyMatch(Diagnostic::isError));
    found.forEach(each -> each.fixes().forEach(fix -> Edit.apply(text, fix.edits())));
    Formatter.format(analysis.model(), found).ifPresent(tidy -> checkTidy(language, tidy, found));
    return analysis;
  }

  private static void use(Language language, Analysis analysis, int cursor) throws Exception {
    String text = analysis.model().source().text();
    EDITOR.askEverything(language, text, cursor);
    if (analysis.program() != null) {
      for (Phase phase : Phase.values()) {
        Dump.show(phase, analysis, "fuzzed");
      }
      Runs.briefly(language.id(), text);
    }
  }

  private static void checkTidy(Language language, String tidy, List<Diagnostic> before) {
    Analysis again = language.analyze(new Source(tidy));
    assertThat(errors(again.diagnostics())).as(tidy).isEqualTo(errors(before));
    assertThat(Formatter.format(again.model())).isEqualTo(tidy);
  }

  private static List<Code> errors(List<Diagnostic> found) {
    return found.stream().filter(Diagnostic::isError).map(Diagnostic::code).toList();
  }
}
