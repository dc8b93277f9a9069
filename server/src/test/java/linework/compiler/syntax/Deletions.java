package linework.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.model.Token;
import linework.compiler.syntax.Samples.Sample;

/**
 * What happens when the brackets and separators of valid programs are deleted, one at a time.
 *
 * @param broken how many deletions gave an error
 * @param misses those that the first fix on offer does not undo, white space apart
 */
record Deletions(int broken, List<String> misses) {
  /** Deletes one in every {@code stride}. */
  static Deletions of(List<Sample> samples, int stride) {
    int seen = 0;
    int broken = 0;
    List<String> misses = new ArrayList<>();
    for (Sample sample : samples) {
      Language language = sample.language();
      List<String> whole = words(language, sample.text());
      for (Token token : Checks.analyze(language, sample.text()).model().tokens()) {
        if (token.kind() != Token.Kind.PUNCTUATION || token.is(".") || seen++ % stride != 0) {
          continue;
        }
        String text = Edit.apply(sample.text(), List.of(Edit.delete(token.span())));
        var file = Checks.checked(language, text);
        Diagnostic error =
            file.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElse(null);
        if (error != null) {
          broken++;
          List<Fix> fixes = Checks.verifier(language).offered(file, error);
          String fixed = fixes.isEmpty() ? text : Edit.apply(text, fixes.get(0).edits());
          if (!words(language, fixed).equals(whole)) {
            String became =
                fixes.isEmpty() ? "no fix" : line(fixed, fixes.get(0).edits().get(0).span());
            String was =
                Edit.apply(
                    text, List.of(Edit.insert(token.span().start(), "«" + token.text() + "»")));
            misses.add(line(was, token.span()) + "  ⇒ " + error.message() + " ⇒  " + became);
          }
        }
      }
    }
    return new Deletions(broken, misses);
  }

  double percentRestored() {
    return 100.0 * (broken - misses.size()) / broken;
  }

  private static String line(String text, Span place) {
    Source source = new Source(text);
    return source.text(source.line(source.lineOf(place.start()))).strip();
  }

  private static List<String> words(Language language, String text) {
    return Checks.analyze(language, text).model().tokens().stream().map(Token::text).toList();
  }
}
