package linework.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.model.Checked;
import linework.features.ide.fix.FixVerifier;
import linework.features.ide.fix.QuickFix;

/** Analyses snippets for the checkers' tests. */
public final class Checks {
  private Checks() {}

  public static Analysis analyze(Language language, String text) {
    return language.analyze(new Source(text));
  }

  /** Each diagnostic as its code and the text that it underlines. */
  public static List<String> problems(Language language, String text) {
    return analyze(language, text).diagnostics().stream()
        .map(d -> d.code().id() + " " + new Source(text).text(d.span()))
        .toList();
  }

  public static List<Diagnostic> errors(Language language, String text) {
    return analyze(language, text).diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  /** The only error, or where there is none the only warning about anything but unused names. */
  public static Diagnostic only(Language language, String text) {
    List<Diagnostic> found = errors(language, text);
    if (found.isEmpty()) {
      found =
          analyze(language, text).diagnostics().stream()
              .filter(d -> !d.code().id().equals("unused"))
              .toList();
    }
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  /** The only problem's message, and then its help. */
  public static String said(Language language, String text) {
    Diagnostic only = only(language, text);
    return only.help().isEmpty() ? only.message() : only.message() + " | " + only.help();
  }

  public static Checked checked(Language language, String text) {
    return language.check(new Source(text));
  }

  public static FixVerifier verifier(Language language) {
    return new FixVerifier(source -> checked(language, source.text()));
  }

  /** The text after each fix that an editor is offered, in the order of the diagnostics. */
  public static List<String> offered(Language language, String text) {
    return QuickFix.near(checked(language, text), new Source(text).whole(), verifier(language))
        .stream()
        .map(offer -> Edit.apply(text, offer.fix().edits()))
        .toList();
  }

  /** The text after the first fix of its first problem, which must leave no error. */
  public static String fixed(Language language, String text) {
    Diagnostic problem =
        errors(language, text).stream().findFirst().orElseGet(() -> only(language, text));
    String after = Edit.apply(text, problem.fixes().get(0).edits());
    assertThat(errors(language, after)).as(after).isEmpty();
    assertThat(analyze(language, after).diagnostics())
        .as(after)
        .noneMatch(d -> d.code() == problem.code());
    return after;
  }
}
