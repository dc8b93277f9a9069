package linework.features.ide;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Span;
import linework.compiler.model.Choice;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;

/** Which symbols a place in the text can see. */
final class Scope {
  /** Symbols that mean something only where a {@link Choice} offers them. */
  private static final Set<Symbol.Kind> BOUND =
      Set.of(Symbol.Kind.METHOD, Symbol.Kind.FIELD, Symbol.Kind.LETTER, Symbol.Kind.WORD);

  private Scope() {}

  /**
   * The symbols that can be named here, the nearest first, without the hidden ones and the one
   * being declared.
   */
  static List<Symbol> at(Caret caret) {
    record Key(String name, boolean callable, boolean gram) {}
    Map<Key, Symbol> found = new LinkedHashMap<>();
    for (Symbol symbol : caret.model().symbols()) {
      boolean beingDeclared =
          symbol.origin() == Symbol.Origin.PROGRAM && symbol.site().name().touches(caret.offset());
      if (!BOUND.contains(symbol.kind())
          && !symbol.name().isEmpty()
          && !beingDeclared
          && isInScope(caret, symbol)) {
        Key key = new Key(symbol.name(), symbol.isCallable(), symbol.kind() == Symbol.Kind.GRAM);
        found.merge(
            key,
            symbol,
            (first, second) -> scopeStart(second) > scopeStart(first) ? second : first);
      }
    }
    return found.values().stream().sorted(nearestFirst()).toList();
  }

  /** A scope whose closing brace is yet to be typed takes in the white space after it. */
  private static boolean isInScope(Caret caret, Symbol symbol) {
    Span visible = symbol.site().visible();
    if (symbol.origin() != Symbol.Origin.PROGRAM || visible.touches(caret.offset())) {
      return true;
    }
    return visible.end() < caret.offset()
        && caret.isBeside(visible.end())
        && caret.model().tree().pathTo(symbol.site().name()).stream()
            .flatMap(
                node ->
                    (node.is(NodeKind.BLOCK) ? Optional.of(node) : node.find(NodeKind.BLOCK))
                        .stream())
            .reduce((outer, inner) -> inner)
            .filter(block -> block.lastToken().isMissing())
            .isPresent();
  }

  private static int scopeStart(Symbol symbol) {
    return symbol.origin() == Symbol.Origin.PROGRAM ? symbol.site().visible().start() : -1;
  }

  /**
   * The program's variables, the latest first; then its functions, the built-ins and the library.
   */
  private static Comparator<Symbol> nearestFirst() {
    return Comparator.comparing((Symbol symbol) -> symbol.origin() == Symbol.Origin.LIBRARY)
        .thenComparing(Symbol::origin)
        .thenComparing(Symbol::isCallable)
        .thenComparingInt(symbol -> -scopeStart(symbol));
  }
}
