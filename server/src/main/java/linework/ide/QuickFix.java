package linework.ide;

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
  public static List<QuickFix> near(Checked file, Span selection) {
    Source source = file.model().source();
    Span lines =
        source
            .line(source.lineOf(selection.start()))
            .to(source.line(source.lineOf(selection.end())));
    return file.diagnostics().stream()
        .filter(diagnostic -> meet(diagnostic.span(), lines))
        .sorted(Comparator.comparing(diagnostic -> !meet(diagnostic.span(), selection)))
        .flatMap(
            diagnostic ->
                diagnostic.fixes().stream()
                    .map(
                        fix ->
                            new QuickFix(
                                fix,
                                diagnostic,
                                diagnostic.isError() && fix.equals(diagnostic.fixes().get(0)))))
        .toList();
  }

  private static boolean meet(Span a, Span b) {
    return a.start() <= b.end() && b.start() <= a.end();
  }
}
