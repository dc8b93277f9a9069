package linework.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import linework.source.Diagnostic;
import linework.source.Fix;
import linework.source.Source;
import linework.source.Span;

/**
 * A fix on offer, with the diagnostic that it ends.
 *
 * @param preferred whether it is the first, and so the likeliest, fix for an error
 */
public record QuickFix(Fix fix, Diagnostic diagnostic, boolean preferred) {
  /**
   * The fixes for the selection and then for the rest of its lines, so the cursor need not be
   * exact.
   */
  public static List<QuickFix> near(Checked file, Span selection, FixVerifier verifier) {
    Source source = file.model().source();
    Span lines =
        source
            .line(source.lineOf(selection.start()))
            .to(source.line(source.lineOf(selection.end())));
    List<Diagnostic> nearby =
        file.diagnostics().stream()
            .filter(diagnostic -> meet(diagnostic.span(), lines))
            .sorted(Comparator.comparing(diagnostic -> !meet(diagnostic.span(), selection)))
            .toList();
    List<QuickFix> offers = new ArrayList<>();
    for (Diagnostic diagnostic : nearby) {
      List<Fix> fixes = verifier.offered(file, diagnostic);
      for (Fix fix : fixes) {
        offers.add(new QuickFix(fix, diagnostic, diagnostic.isError() && fix.equals(fixes.get(0))));
      }
    }
    return offers;
  }

  private static boolean meet(Span a, Span b) {
    return a.start() <= b.end() && b.start() <= a.end();
  }
}
