package linework.features.cause;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.base.source.Span;
import linework.compiler.check.StringLiterals;
import linework.compiler.ir.Expr;
import linework.compiler.model.Choice;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.NodeKind.Trait;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;

/** Offers another operator, keyword or name in the place of one. */
final class WordEdits {
  static final Set<Symbol.Kind> VARIABLES = Set.of(Symbol.Kind.VARIABLE, Symbol.Kind.PARAMETER);

  private static final Set<String> COMPARISONS =
      Arrays.stream(Expr.Compare.Relation.values())
          .map(relation -> relation.sign)
          .collect(Collectors.toSet());

  /** How many other names are tried in a place: those that are declared nearest to it. */
  private static final int MOST_NAMES = 12;

  private final Candidates candidates;
  private final Map<Symbol, Boolean> idle = new HashMap<>();
  private final Map<String, List<String>> listedBeside = new HashMap<>();

  WordEdits(Candidates candidates) {
    this.candidates = candidates;
  }

  void offerFor(Node node) {
    Span context = node.parts().isEmpty() ? candidates.contextOf(node) : node.span();
    for (Token token : node.tokens()) {
      switch (token.kind()) {
        case OPERATOR, KEYWORD -> offerSigns(node, token, context);
        case STRING -> offerKnownWords(token, context);
        case NUMBER -> offerVariables(node, context);
        default -> {}
      }
      candidates.model.referencesIn(token.span()).stream()
          .filter(name -> name.use() != Reference.Use.DECLARE && name.span().equals(token.span()))
          .forEach(name -> offerNames(name, context));
    }
  }

  /** The likeliest signs are those that the grammar lists together, such as + and -. */
  private void offerSigns(Node node, Token sign, Span context) {
    Mistake mistake = sign.kind() == Token.Kind.KEYWORD ? Mistake.WORD : Mistake.OPERATOR;
    for (String other :
        listedBeside.computeIfAbsent(sign.text(), candidates.dialect.grammar()::choicesWith)) {
      // `>=` is more often meant as `>` than as `!=`.
      boolean isClose = other.startsWith(sign.text()) || sign.text().startsWith(other);
      double rarity = node.is(NodeKind.TYPE) ? 3 : isClose ? 0.9 : 1;
      candidates.replace(mistake, sign.span(), context, rarity, other);
    }
    if (ExpressionEdits.isOperation(node)) {
      for (String other :
          candidates.dialect.operators().signsLike(sign.text(), node.parts().size())) {
        if (COMPARISONS.contains(other) == COMPARISONS.contains(sign.text())) {
          candidates.replace(mistake, sign.span(), context, 2, other);
        }
      }
    }
  }

  /** A string that some built-in knows may become any other that the built-in knows. */
  private void offerKnownWords(Token string, Span context) {
    Span inside = StringLiterals.inside(string);
    String written = candidates.source.text(inside);
    candidates.model.symbols().stream()
        .flatMap(symbol -> symbol.parameters().stream())
        .map(parameter -> parameter.words().stream().map(Symbol::name).toList())
        .filter(words -> words.contains(written))
        .flatMap(List::stream)
        .forEach(word -> candidates.replace(Mistake.WORD, inside, context, 1, word));
  }

  private void offerVariables(Node number, Span context) {
    if (number.is(Trait.NUMBER)) {
      Span place = number.span();
      List<Symbol> numbers =
          candidates.visibleAt(place, VARIABLES).filter(candidates::holdsNumber).toList();
      nearest(place, numbers.stream())
          .forEach(name -> candidates.replace(Mistake.FIXED_NUMBER, place, context, 3.5, name));
      nearest(place, numbers.stream().filter(variable -> isIdle(variable, place)))
          .forEach(name -> candidates.replace(Mistake.FIXED_NUMBER, place, context, 1, name));
    }
  }

  /** Whether a variable is only counted and compared, and in other code than this place. */
  private boolean isIdle(Symbol variable, Span place) {
    Span around = candidates.contextOf(candidates.model.tree().innermost(place));
    return candidates.model.referencesIn(around).stream()
            .noneMatch(name -> name.symbol().equals(variable))
        && idle.computeIfAbsent(
            variable,
            unused ->
                candidates.model.references().stream()
                    .filter(
                        name -> name.symbol().equals(variable) && name.use() == Reference.Use.READ)
                    .allMatch(this::onlyCounts));
  }

  private boolean onlyCounts(Reference name) {
    return candidates.model.tree().pathTo(name.span()).stream()
        .anyMatch(
            node ->
                node.is(NodeKind.COMPARISON)
                    || node.is(NodeKind.INCREMENT)
                    || (node.is(NodeKind.ASSIGN) && node.name().is(name.symbol().name())));
  }

  private void offerNames(Reference name, Span context) {
    Symbol written = name.symbol();
    Span place = name.span();
    Set<Symbol.Kind> kinds =
        VARIABLES.contains(written.kind()) ? VARIABLES : Set.of(written.kind());
    List<Symbol> others =
        candidates.model.choices().stream()
            .filter(choice -> choice.span().contains(place))
            .map(Choice::options)
            .findFirst()
            .orElseGet(() -> candidates.visibleAt(place, kinds).toList());
    nearest(place, others.stream().filter(other -> isAlike(written, other)))
        .forEach(other -> candidates.replace(Mistake.NAME, place, context, 1.5, other));
    if (candidates.holdsNumber(written)) {
      // An int may serve where a float stands.
      nearest(place, others.stream().filter(candidates::holdsNumber))
          .forEach(other -> candidates.replace(Mistake.NAME, place, context, 3.5, other));
    }
  }

  private static boolean isAlike(Symbol first, Symbol second) {
    Function<Symbol, List<String>> parameterTypes =
        symbol -> symbol.parameters().stream().map(Symbol.Parameter::type).toList();
    return first.type().equals(second.type())
        && parameterTypes.apply(first).equals(parameterTypes.apply(second));
  }

  private static Stream<String> nearest(Span place, Stream<Symbol> symbols) {
    return symbols
        .sorted(
            Comparator.comparing(Symbol::origin)
                .thenComparingInt(symbol -> Math.abs(symbol.site().name().start() - place.start())))
        .map(Symbol::name)
        .distinct()
        .limit(MOST_NAMES);
  }
}
