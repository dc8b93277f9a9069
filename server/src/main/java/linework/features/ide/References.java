package linework.features.ide;

import java.util.List;
import linework.compiler.model.Model;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;

/** Finds the other places that mean the same symbol. */
public final class References {
  private References() {}

  /** Every mention of the symbol at the cursor, with its declaration, in the order of the text. */
  public static List<Reference> at(Model model, int offset) {
    return new Caret(model, offset)
        .reference()
        .map(reference -> to(model, reference.symbol()))
        .orElse(List.of());
  }

  static List<Reference> to(Model model, Symbol symbol) {
    return model.references().stream()
        .filter(
            reference ->
                reference.symbol().name().equals(symbol.name())
                    && reference.symbol().equals(symbol))
        .toList();
  }
}
