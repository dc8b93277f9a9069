package linework.features.cause;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private static final int MOST_EXCHANGED = 8;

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
      for (int more = 1; more <= 2; more++) {
        String added = (" " + letter.name()).repeat(more);
        Edit[] repeated =
            row.stream()
                .filter(symbol -> candidates.source.text(symbol).equals(letter.name()))
                .map(symbol -> Edit.insert(symbol.end(), added))
                .toArray(Edit[]::new);
        candidates.offer(Mistake.MISSING_SYMBOL, first, rule.span(), 2 + more, repeated);
      }
    }
    offerExchanges(row);
    offerRewrites(rule, row);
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

  /** Offers to put two symbols in each other's places throughout a row, as in a mirror image. */
  private void offerExchanges(List<Span> row) {
    List<String> names = row.stream().map(candidates.source::text).toList();
    List<String> used = names.stream().distinct().limit(MOST_EXCHANGED).toList();
    for (int i = 0; i < used.size(); i++) {
      for (String second : used.subList(i + 1, used.size())) {
        Map<String, String> other = Map.of(used.get(i), second, second, used.get(i));
        Edit[] edits =
            row.stream()
                .filter(symbol -> other.containsKey(candidates.source.text(symbol)))
                .map(
                    symbol ->
                        new Edit(
                            symbol,
                            Objects.requireNonNull(other.get(candidates.source.text(symbol)))))
                .toArray(Edit[]::new);
        Span first = row.get(names.indexOf(used.get(i)));
        candidates.offer(
            Mistake.EXCHANGED_SYMBOLS, first, row.get(names.indexOf(second)), 1.5, edits);
      }
    }
  }

  /** Offers the other symbols of a rule one of their own, which doubles or triples them. */
  private void offerRewrites(Node rule, List<Span> row) {
    if (!rule.is(NodeKind.REWRITE)) {
      return;
    }
    Set<String> done =
        new HashSet<>(Set.of(candidates.source.text(StringLiterals.inside(rule.token(0)))));
    for (Span symbol : row) {
      String name = candidates.source.text(symbol);
      if (done.add(name)) {
        for (int times = 2; times <= 3; times++) {
          Edit longer =
              new Edit(StringLiterals.inside(rule.lastToken()), (name + " ").repeat(times).strip());
          Edit edit =
              ruleBefore(
                  rule,
                  name,
                  Candidates.textWith(candidates.source, rule.lastToken().span(), longer));
          candidates.offer(Mistake.MISSING_REWRITE, symbol, symbol, 0.5 * times + 0.5, edit);
        }
      }
    }
  }

  /** Offers an action to each symbol that has none, as well as to its own or in its place. */
  private void offerAction(Node rule, List<Symbol> alphabet) {
    Node rules = rule.parent();
    Set<Symbol> acting =
        rules.parts().stream()
            .filter(other -> other.find(NodeKind.ACTION).isPresent())
            .map(other -> candidates.model.referencesIn(other.span()).get(0).symbol())
            .collect(Collectors.toSet());
    Span action = rule.find(NodeKind.ACTION).orElseThrow().span();
    Span subject = StringLiterals.inside(rule.token(0));
    for (Symbol letter : alphabet.stream().filter(each -> !acting.contains(each)).toList()) {
      Span place =
          candidates.model.referencesIn(rules.span()).stream()
              .filter(name -> name.use() == Reference.Use.WRITE && name.symbol().equals(letter))
              .map(Reference::span)
              .findFirst()
              .orElse(letter.site().name());
      Stream.concat(
              Stream.of(candidates.source.text(action)), candidates.variantsOf(action).stream())
          .map(text -> ruleBefore(rule, letter.name(), text))
          .forEach(added -> candidates.offer(Mistake.MISSING_RULE, place, place, 2, added));
      candidates.replace(Mistake.NAME, subject, rule.span(), 3, letter.name());
    }
  }

  private Edit ruleBefore(Node rule, String symbol, String outcome) {
    return new LineEdits(candidates.source)
        .before(rule.span().start(), candidates.dialect.rule(symbol, outcome));
  }
}
