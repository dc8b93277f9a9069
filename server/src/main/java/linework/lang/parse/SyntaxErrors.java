package linework.lang.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import linework.source.Diagnostic;
import linework.source.Source;
import linework.source.Span;

/** The syntax errors of a text, one for each slip, and the places that repairs have touched. */
final class SyntaxErrors {

  private final Source source;
  private final List<Diagnostic> errors;
  private final List<Span> damage;
  private final BitSet spoiltLines = new BitSet();
  private final boolean endIsSwallowed;
  private int silentRepairs;

  SyntaxErrors(Source source, Scanner.Scan scan) {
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
      silentRepairs++;
    } else {
      add(error, repaired);
    }
  }

  int silentRepairs() {
    return silentRepairs;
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
