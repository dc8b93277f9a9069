package linework.compiler.check.dialect;

import java.util.List;
import java.util.Set;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Symbol;

/**
 * A function or method that a language provides. Checking, hover, completion and signature help all
 * read this one declaration.
 */
public record BuiltIn(Symbol symbol, FunctionType signature, Set<Trait> traits) {
  /** What the checker must know of a built-in, besides its signature. */
  public enum Trait {
    /** Its result depends on the seed. */
    RANDOM,
    /** It only reads its arguments, and never fails, so a fix may repeat its call. */
    PURE,
    /** It is a method that changes the value before its point, which must be a variable. */
    CHANGES_RECEIVER
  }

  public BuiltIn(Symbol symbol, FunctionType signature) {
    this(symbol, signature, Set.of());
  }

  public BuiltIn with(Trait... all) {
    return new BuiltIn(symbol, signature, Set.of(all));
  }

  public static Builder function(Dialect dialect, String name, Parameter... parameters) {
    return new Builder(dialect, name, Symbol.Kind.FUNCTION, List.of(parameters));
  }

  /** The lowering of a method gets the receiver before the arguments. */
  public static Builder method(Dialect dialect, String name, Parameter... parameters) {
    return new Builder(dialect, name, Symbol.Kind.METHOD, List.of(parameters));
  }

  /** A built-in that has yet to be told what it does. */
  public record Builder(
      Dialect dialect, String name, Symbol.Kind kind, List<Parameter> parameters) {
    public BuiltIn is(Op op, Type result, String doc) {
      return is(Lowering.to(op, result), result, doc);
    }

    public BuiltIn is(Lowering lowering, Type result, String doc) {
      FunctionType signature = new FunctionType(parameters, result, lowering);
      return new BuiltIn(
          signature.symbol(name, kind, doc, Symbol.Origin.BUILT_IN, Symbol.Site.NOWHERE, dialect),
          signature);
    }
  }
}
