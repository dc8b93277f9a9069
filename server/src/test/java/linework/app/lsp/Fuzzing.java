package linework.app.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import linework.backend.dump.Dump;
import linework.backend.dump.Phase;
import linework.backend.jvm.Runs;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.model.Checked;
import linework.compiler.model.Token;
import linework.compiler.syntax.recovery.GrammarWalk;
import linework.features.format.Formatter;
import linework.features.ide.Completion;
import linework.features.ide.fix.FixAll;
import linework.features.ide.fix.QuickFix;

/** What must hold for any text. Jazzer looks for exceptions: see tests/fuzz/fuzz.mjs. */
public final class Fuzzing {
  private static final int MOST_STRAYS = 2;
  private static final AnyTextTest EDITOR = new AnyTextTest();
  private static final Set<String> SEEN = new HashSet<>();

  private static Language fuzzed;
  private static GrammarWalk grammar;

  /** Whether to leave out no step, as when a finding is tried again. */
  private static boolean thorough;

  private Fuzzing() {}

  public static void fuzzerInitialize(String[] arguments) {
    fuzzed = Languages.withId(arguments[0]).orElseThrow();
    grammar = GrammarWalk.of(fuzzed);
    thorough = arguments.length > 1;
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws Exception {
    boolean choices = bytes.length > 0 && bytes[0] == GrammarWalk.MARK;
    String text = choices ? grammar.program(bytes) : new String(bytes, UTF_8);
    // Each stray byte costs a whole repair, and a few show all that many would.
    if (text.chars().filter(Fuzzing::isStray).count() > MOST_STRAYS && !thorough) {
      return;
    }
    try {
      check(text, Arrays.hashCode(bytes) >>> 1);
    } catch (RuntimeException | AssertionError failure) {
      throw new AssertionError("in this text:\n" + text, failure);
    }
  }

  /** The later steps cost as much as many analyses, so only some inputs take them. */
  private static void check(String text, int chance) throws Exception {
    int cursor = chance / 256 % (text.length() + 1);
    Analysis analysis = analyze(fuzzed, text);
    Completion.at(analysis.model(), cursor);
    if (saysSomethingNew(analysis) || chance % 32 == 0 || thorough) {
      checkFixes(fuzzed, analysis, cursor);
    }
    if (chance % (analysis.program() == null ? 256 : 32) == 1 || thorough) {
      use(fuzzed, analysis, cursor);
    }
  }

  private static boolean isStray(int c) {
    return c == '\uFFFD' || (Character.isISOControl(c) && !Character.isWhitespace(c));
  }

  static Analysis analyze(Language language, String text) {
    Analysis analysis = Checks.analyze(language, text);
    List<Diagnostic> found = analysis.diagnostics();
    assertThat(analysis.program() == null).isEqualTo(found.stream().anyMatch(Diagnostic::isError));
    for (Diagnostic each : found) {
      requireInside(each.span(), text);
      each.related().forEach(related -> requireInside(related.span(), text));
      each.fixes().forEach(fix -> fix.edits().forEach(edit -> requireInside(edit.span(), text)));
      each.fixes().forEach(fix -> Edit.apply(text, fix.edits()));
    }
    // A parser that rejects the repaired tokens gives up on the whole text.
    if (analysis.model().tokens().isEmpty() && !text.isBlank() && !found.isEmpty()) {
      assertThat(found.get(0).code()).as("no tokens").isNotEqualTo(Code.SYNTAX);
    }
    Formatter.format(analysis.model(), found)
        .ifPresent(tidy -> checkTidy(language, tidy, analysis));
    return analysis;
  }

  private static void requireInside(Span span, String text) {
    if (span.start() < 0 || span.length() < 0 || span.end() > text.length()) {
      throw new AssertionError("not inside the text: " + span);
    }
  }

  /** Whether a fix comes with a message that none had before, leaving aside the code it quotes. */
  private static boolean saysSomethingNew(Analysis analysis) {
    return SEEN.addAll(
        analysis.diagnostics().stream()
            .filter(found -> !found.fixes().isEmpty())
            .map(found -> found.message().replaceAll("(?s)`.*`|\\d", ""))
            .toList());
  }

  static void checkFixes(Language language, Analysis analysis, int cursor) {
    String text = analysis.model().source().text();
    Checked file = new Checked(analysis.model(), analysis.diagnostics());
    QuickFix.near(file, Span.at(cursor), Checks.verifier(language))
        .forEach(offer -> assertThat(Edit.apply(text, offer.fix().edits())).isNotEqualTo(text));
    FixAll.of(file, Checks.verifier(language))
        .ifPresent(
            all -> {
              assertThat(all.count()).as("Fix All goes round in circles").isLessThan(150);
              analyze(language, Edit.apply(text, all.fix().edits()));
            });
  }

  static void use(Language language, Analysis analysis, int cursor) throws Exception {
    String text = analysis.model().source().text();
    EDITOR.askEverything(language, text, cursor);
    if (analysis.program() != null) {
      for (Phase phase : Phase.values()) {
        Dump.show(phase, analysis, "fuzzed");
      }
      Runs.briefly(language.id(), text);
    }
  }

  private static void checkTidy(Language language, String tidy, Analysis before) {
    Analysis again = Checks.analyze(language, tidy);
    assertThat(words(again)).as(tidy).isEqualTo(words(before));
    // Which errors show may change, because a habit hides the others on its line.
    assertThat(again.program() == null).as(tidy).isEqualTo(before.program() == null);
    // So a syntax error may come to light, for which a second pass leaves the text alone.
    assertThat(Formatter.format(again.model(), again.diagnostics()).orElse(tidy)).isEqualTo(tidy);
  }

  /** The blanks in a comment, and in a gram's row, are layout too. */
  private static List<String> words(Analysis analysis) {
    return analysis.model().tokens().stream()
        .map(token -> hasLayout(token) ? token.text().replaceAll("\\s", "") : token.text())
        .toList();
  }

  private static boolean hasLayout(Token token) {
    return token.kind() == Token.Kind.COMMENT || token.text().startsWith("'");
  }
}
