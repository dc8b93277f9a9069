package linework.features.ide.fix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Fix;
import linework.base.source.Span;
import linework.compiler.model.Checked;

/**
 * A fix on offer, with the diagnostic that it ends.
 *
 * @param preferred whether it is an error's first fix and a sure one, which editors may apply
 *     unasked
 */
public record QuickFix(Fix fix, Diagnostic diagnostic, boolean preferred) {
  /**
   * The fixes for the selection and then for the rest of its lines, so the cursor need not be
   * exact.
   */
  public static List<QuickFix> near(Checked file, Span selection, FixVerifier verifier) {

    Span lines = file.model().source().linesAt(selection);
    List<Diagnostic> nearby =
        file.diagnostics().stream()
            .filter(diagnostic -> diagnostic.span().touches(lines) || recursIn(lines, diagnostic))
            .sorted(Comparator.comparing(diagnostic -> !diagnostic.span().touches(selection)))
            .toList();
    List<QuickFix> offers = new ArrayList<>();
    for (Diagnostic diagnostic : nearby) {
      List<Fix> fixes = verifier.offered(file, diagnostic);
      for (Fix fix : fixes) {
        // An error and the warning that explains it share their fixes.
        if (offers.stream().noneMatch(offer -> offer.fix.edits().equals(fix.edits()))) {
          boolean preferred = diagnostic.isError() && fix.sure() && fix.equals(fixes.get(0));
          offers.add(new QuickFix(fix, diagnostic, preferred));
        }
      }
    }
    return offers;
  }

  /** One syntax error may stand for a slip on many lines, such as the fences around pasted code. */
  private static boolean recursIn(Span lines, Diagnostic error) {
    return error.code() == Code.SYNTAX
        && error.fixes().stream()
            .flatMap(fix -> fix.edits().stream())
            .anyMatch(edit -> edit.span().overlaps(lines));
  }
}
