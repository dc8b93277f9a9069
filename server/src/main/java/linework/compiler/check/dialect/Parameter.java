package linework.compiler.check.dialect;

import java.util.List;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.model.Symbol;

/**
 * What a function asks of one argument.
 *
 * @param shared whether a bare variable is passed by reference
 * @param least the smallest literal that can work
 * @param words the only strings that can work, or empty for any
 */
public record Parameter(
    String name, List<Type> accepts, boolean shared, long least, List<Symbol> words) {
  public static Parameter of(String name, Type... accepts) {
    return new Parameter(name, List.of(accepts), false, Long.MIN_VALUE, List.of());
  }

  /** What a function written in the language asks for, through one of its parameters. */
  public static Parameter of(Variable variable) {
    boolean shared = variable.storage() == Variable.Storage.REFERENCE;
    return new Parameter(
        variable.name(), List.of(variable.type()), shared, Long.MIN_VALUE, List.of());
  }

  /** A string that a {@link #oneOf} parameter knows. */
  public static Symbol word(String word, String doc) {
    return Symbol.builtIn(word, Symbol.Kind.WORD, "", '"' + word + '"', doc);
  }

  public Parameter atLeast(long smallest) {
    return new Parameter(name, accepts, shared, smallest, words);
  }

  public Parameter oneOf(Symbol... known) {
    return new Parameter(name, accepts, shared, least, List.of(known));
  }

  /** Its type, where it takes only one. */
  public Type type() {
    return accepts.size() == 1 ? accepts.get(0) : Type.UNKNOWN;
  }
}
