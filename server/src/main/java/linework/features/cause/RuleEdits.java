package linework.features.cause;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.StringLiterals;
import linework.compiler.model.LineEdits;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;

/** Offers to put a symbol into a gram's rule, take one out, change it, or add a rule. */
final class RuleEdits {
  private final Candidates candidates;

  RuleEdits(Candidates candidates) {
    this.candidates = candidates;
  }

  void offerFor(Node node) {
    if (node.is(NodeKind.START) || node.is(NodeKind.REWRITE)) {
      List<Symbol> alphabet =
          candidates.visibleAt(node.span(), Set.of(Symbol.Kind.LETTER)).toList();
      if (node.find(NodeKind.ACTION).isEmpty()) {
        offerForRow(node, alphabet);
      } else {
        offerAction(node, alphabet);
      }
    }
  }

  private void offerForRow(Node rule, List<Symbol> alphabet) {
    Span inside = StringLiterals.inside(rule.lastToken());
    List<Span> row = candidates.model.referencesIn(inside).stream().map(Reference::span).toList();
    for (Symbol letter : alphabet) {
      Span first = row.isEmpty() ? inside : row.get(0);
      Edit atStart = Edit.insert(first.start(), letter.name() + (row.isEmpty() ? "" : " "));
      candidates.offer(Mistake.MISSING_SYMBOL, first, rule.span(), 2, atStart);
      // A turn that is too small is often so in every corner.
      Edit[] doubled =
          row.stream()
              .filter(symbol -> candidates.source.text(symbol).equals(letter.name()))
              .map(symbol -> Edit.insert(symbol.end(), " " + letter.name()))
              .toArray(Edit[]::new);
      candidates.offer(Mistake.MISSING_SYMBOL, first, rule.span(), 3, doubled);
    }
    for (int i = 0; i < row.size(); i++) {
      Span symbol = row.get(i);
      Span next = i + 1 < row.size() ? row.get(i + 1) : symbol;
      Span withSpace =
          i + 1 < row.size()
              ? new Span(symbol.start(), next.start())
              : new Span(i > 0 ? row.get(i - 1).end() : symbol.start(), symbol.end());
      candidates.offer(Mistake.SURPLUS_SYMBOL, symbol, rule.span(), 1.5, Edit.delete(withSpace));
      if (i + 1 < row.size()) {
        candidates.swap(symbol, next, 0.5);
      }
      for (Symbol letter : alphabet) {
        candidates.replace(Mistake.NAME, symbol, rule.span(), 1.7, letter.name());
        Edit after = Edit.insert(symbol.end(), " " + letter.name());
        candidates.offer(Mistake.MISSING_SYMBOL, symbol, rule.span(), 2, after);
        candidates.offer(Mistake.MISSING_SYMBOL, next, rule.span(), 2, after);
      }
    }
  }

  /** Offers an action to each symbol that has none, as well as to its own or in its place. */
  private void offerAction(Node rule, List<Symbol> alphabet) {
    Node rules = candidates.parentOf(rule);
    Set<Symbol> acting =
        rules.parts().stream()
            .filter(other -> other.find(NodeKind.ACTION).isPresent())
            .map(other -> candidates.model.referencesIn(other.span()).get(0).symbol())
            .collect(Collectors.toSet());
    Span subject = StringLiterals.inside(rule.token(0));
    for (Symbol letter : alphabet.stream().filter(each -> !acting.contains(each)).toList()) {
      String copy =
          candidates.source.text(new Span(rule.span().start(), subject.start()))
              + letter.name()
              + candidates.source.text(new Span(subject.end(), rule.span().end()));
      Edit added = new LineEdits(candidates.source).before(rule.span().start(), copy + ",");
      Span place =
          candidates.model.referencesIn(rules.span()).stream()
              .filter(name -> name.use() == Reference.Use.WRITE && name.symbol().equals(letter))
              .map(Reference::span)
              .findFirst()
              .orElse(letter.site().name());
      candidates.offer(Mistake.MISSING_RULE, place, place, 2, added);
      candidates.replace(Mistake.NAME, subject, rule.span(), 3, letter.name());
    }
  }
}
