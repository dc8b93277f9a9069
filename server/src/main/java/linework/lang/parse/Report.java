package linework.lang.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import linework.source.Diagnostic;
import linework.source.Edit;
import linework.source.Source;
import linework.source.Span;

/** The syntax errors of a text, one for each slip, and the places that repairs have touched. */
final class Report {
  private final Source source;
  private final List<Diagnostic> errors;
  private final List<Span> damage;
  private final BitSet spoiltLines = new BitSet();
  private final boolean endIsSwallowed;

  Report(Source source, Scanner.Scan scan) {
    this.source = source;
    this.errors = new ArrayList<>(scan.errors());
    this.damage = new ArrayList<>(scan.damage());
    damage.forEach(this::spoil);
    endIsSwallowed =
        !damage.isEmpty() && damage.get(damage.size() - 1).end() == source.text().length();
  }

  void add(Diagnostic error, Span repaired) {
    errors.add(error);
    spoil(error.span());
    damage.add(repaired.to(error.span()));
  }

  /**
   * A second repair on one line most likely mends the same slip, so it is made in silence.
   *
   * @param runsOn whether the repair starts where the one before it ended
   * @param atEnd whether it is the end of the text that did not fit
   */
  void addUnlessRepeated(Diagnostic error, Span repaired, boolean runsOn, boolean atEnd) {
    if (runsOn
        || (atEnd && endIsSwallowed)
        || spoiltLines.get(source.lineOf(error.span().start()))) {
      spoil(error.span());
      damage.add(repaired);
    } else {
      add(error, repaired);
    }
  }

  /** Makes an error's fix part of an earlier error's that says the same, if there is one. */
  boolean joinEarlier(Diagnostic error, Span repaired) {
    for (int i = 0; i < errors.size(); i++) {
      Diagnostic earlier = errors.get(i);
      if (earlier.message().equals(error.message())) {
        List<Edit> edits = new ArrayList<>(earlier.fixes().get(0).edits());
        edits.addAll(error.fixes().get(0).edits());
        errors.set(
            i,
            Diagnostic.of(earlier.code(), earlier.span(), earlier.message())
                .withHelp(earlier.help())
                .withFix(earlier.fixes().get(0).title(), edits.toArray(Edit[]::new)));
        damage.add(repaired);
        return true;
      }
    }
    return false;
  }

  List<Diagnostic> errors() {
    return errors;
  }

  List<Span> damage() {
    return damage;
  }

  private void spoil(Span span) {
    spoiltLines.set(source.lineOf(span.start()), source.lineOf(span.end()) + 1);
  }
}
