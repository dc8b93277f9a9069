package linework.compiler.languages.firefly;

import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.compiler.check.CheckContext;
import linework.compiler.check.names.Binding;
import linework.compiler.model.Node;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;

/** Explains a value that stands as a statement, and a call that stands for a value. */
final class BareValue {
  private BareValue() {}

  static Diagnostic explain(CheckContext check, Node value) {
    return Diagnostic.of(
            Code.SYNTAX, value.span(), check.quote(value.span()) + " does nothing on its own")
        .withHelp("keep a value with `name = value`, or move with `distance on direction`");
  }

  /** Explains a call that stands where a value belongs. */
  static Diagnostic callee(CheckContext check, Token name) {
    Binding function = check.names().find(Symbol.Kind.FUNCTION, name.text());
    if (function == null) {
      return Diagnostic.of(
              Code.UNKNOWN_NAME,
              name.span(),
              "there is no function called `" + name.text() + "` here")
          .withHelp("the only functions that give a value are `sin`, `cos` and `sqrt`");
    }
    check.model().reference(name.span(), function, Reference.Use.READ);
    return Diagnostic.of(
            Code.SYNTAX,
            name.span(),
            "`" + name.text() + "` gives no value, so its call must stand on its own")
        .withHelp("have it leave its result in a variable, as they are all global");
  }
}
