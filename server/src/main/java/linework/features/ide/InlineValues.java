package linework.features.ide;

import java.util.List;
import java.util.Optional;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;

/** The names beside which a debugger shows values. */
public final class InlineValues {
  private InlineValues() {}

  /**
   * The variables that can be seen from a stop, wherever its own function names them down to the
   * stop's line. The editor looks them up by name, so a hidden one is left out.
   */
  public static List<Reference> at(Model model, int stop) {
    Source source = model.source();
    int end = source.lineAt(stop).end();
    // A `for` statement starts before its counter, which its line's end can see.
    List<Symbol> visible = Scope.at(new Caret(model, stop));
    List<Symbol> visibleLater = Scope.at(new Caret(model, end));
    Optional<Span> function = functionAt(model, stop);
    return model.references().stream()
        .filter(
            use ->
                use.span().end() <= end && function.map(it -> it.contains(use.span())).orElse(true))
        .filter(use -> use.symbol().origin() == Symbol.Origin.PROGRAM)
        .filter(
            use ->
                use.symbol().kind() == Symbol.Kind.VARIABLE
                    || use.symbol().kind() == Symbol.Kind.PARAMETER)
        .filter(
            use ->
                visible.contains(use.symbol())
                    || (visibleLater.contains(use.symbol()) && !hides(use.symbol(), visible)))
        .filter(use -> functionAt(model, use.span().start()).equals(function))
        .toList();
  }

  private static boolean hides(Symbol symbol, List<Symbol> others) {
    return others.stream().anyMatch(other -> other.name().equals(symbol.name()));
  }

  private static Optional<Span> functionAt(Model model, int offset) {
    return model.tree().pathTo(new Span(offset, offset + 1)).stream()
        .filter(node -> node.is(NodeKind.Trait.CALLABLE))
        .map(Node::span)
        .reduce((outer, inner) -> inner);
  }
}
