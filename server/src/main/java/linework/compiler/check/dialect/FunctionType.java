package linework.compiler.check.dialect;

import java.util.List;
import linework.compiler.ir.Type;
import linework.compiler.model.Symbol;

/**
 * How a function is called.
 *
 * @param result unknown where it depends on the arguments
 */
public record FunctionType(List<Parameter> parameters, Type result, Lowering lowering) {
  public Symbol symbol(
      String name,
      Symbol.Kind kind,
      String doc,
      Symbol.Origin origin,
      Symbol.Site site,
      Dialect dialect) {
    List<Symbol.Parameter> shown =
        parameters.stream()
            .map(
                p ->
                    new Symbol.Parameter(
                        p.name(),
                        dialect.name(p.type()),
                        dialect.variable(p.name(), p.type()),
                        p.words()))
            .toList();
    String header =
        dialect.function(name, shown.stream().map(Symbol.Parameter::label).toList(), result);
    return new Symbol(
        name,
        kind,
        result == Type.VOID ? "" : dialect.name(result),
        header,
        shown,
        doc,
        origin,
        site);
  }

  public boolean matches(FunctionType other) {
    return result == other.result && types().equals(other.types());
  }

  private List<Type> types() {
    return parameters.stream().map(Parameter::type).toList();
  }
}
