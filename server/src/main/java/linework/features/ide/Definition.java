package linework.features.ide;

import java.util.Optional;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.compiler.model.Symbol;

/**
 * Where the name at the cursor is declared.
 *
 * @param inLibrary whether the span lies in the language's library, and not in the file
 */
public record Definition(Span name, boolean inLibrary) {
  public static Optional<Definition> at(Model model, int offset) {
    return new Caret(model, offset)
        .reference()
        .map(reference -> reference.symbol())
        .filter(symbol -> symbol.origin() != Symbol.Origin.BUILT_IN)
        .map(
            symbol ->
                new Definition(symbol.site().name(), symbol.origin() == Symbol.Origin.LIBRARY));
  }
}
