package linework.features.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.compiler.model.Symbol;

/** A declaration, with those inside it. */
public record Outline(Symbol symbol, List<Outline> children) {
  /** A declaration, with the name of the one around it, or with empty text. */
  public record Entry(Symbol symbol, String container, boolean local) {}

  /** The program's declarations as a tree, in the order of the text. */
  public static List<Outline> of(Model model) {
    List<Outline> top = new ArrayList<>();
    Deque<Outline> open = new ArrayDeque<>();
    for (Symbol symbol : declared(model)) {
      Outline outline = new Outline(symbol, new ArrayList<>());
      while (!open.isEmpty() && !open.element().span().contains(outline.span())) {
        open.pop();
      }
      (open.isEmpty() ? top : open.element().children).add(outline);
      if (symbol.isCallable() || symbol.kind() == Symbol.Kind.GRAM) {
        open.push(outline);
      }
    }
    return top;
  }

  /** The same declarations as a list. */
  public static List<Entry> flat(Model model) {
    List<Entry> entries = new ArrayList<>();
    for (Outline outline : of(model)) {
      entries.add(new Entry(outline.symbol, "", false));
      outline.addChildren(entries);
    }
    return entries;
  }

  public Span span() {
    return symbol.site().whole().to(symbol.site().name());
  }

  private void addChildren(List<Entry> entries) {
    for (Outline child : children) {
      boolean local =
          child.symbol.kind() == Symbol.Kind.VARIABLE
              && span().contains(child.symbol.site().visible());
      entries.add(new Entry(child.symbol, symbol.name(), local));
      child.addChildren(entries);
    }
  }

  private static List<Symbol> declared(Model model) {
    return model.symbols().stream()
        .filter(
            symbol ->
                symbol.origin() == Symbol.Origin.PROGRAM
                    && symbol.kind() != Symbol.Kind.PARAMETER
                    && !symbol.name().isEmpty())
        .sorted(Comparator.comparingInt(symbol -> symbol.site().name().start()))
        .toList();
  }
}
