package linework.compiler.check.dialect;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Symbol;
import linework.drawing.color.Rgb;

/**
 * A function, method or value that a language provides. Checking, hover, completion and signature
 * help all read this one declaration.
 */
public record BuiltIn(Symbol symbol, FunctionType signature, Set<Trait> traits) {
  /** What the checker must know of a built-in, besides its signature. */
  public enum Trait {
    /** Its result depends on the seed. */
    RANDOM,
    /** It only reads its arguments, and never fails, so a fix may repeat its call. */
    PURE,
    /** It is a method that changes the value before its point, which must be a variable. */
    CHANGES_RECEIVER,
    /** Its arguments are a colour, so their literals get a swatch and sliders. */
    TAKES_COLOR,
    /** The original language lacks it. {@link #asAddition} gives this trait. */
    ADDITION
  }

  /** What hover says of all that the original language lacks. */
  public static final String ADDITION_NOTE =
      "Linework's addition: the original language does not have it.";

  public BuiltIn(Symbol symbol, FunctionType signature) {
    this(symbol, signature, Set.of());
  }

  public BuiltIn with(Trait trait) {
    return new BuiltIn(
        symbol, signature, Set.copyOf(EnumSet.of(trait, traits.toArray(Trait[]::new))));
  }

  /**
   * Marks it as Linework's addition to the language. Its doc says so, and a program that declares
   * the same name keeps its own meaning.
   */
  public BuiltIn asAddition() {
    Symbol marked = symbol.withDoc(symbol.doc() + "\n\n" + ADDITION_NOTE);
    return new BuiltIn(marked, signature, traits).with(Trait.ADDITION);
  }

  /** Whether a program may declare the same name, which then hides this one. */
  public boolean mayBeHidden() {
    return traits.contains(Trait.ADDITION) || symbol.origin() == Symbol.Origin.LIBRARY;
  }

  /** The function {@code color}, whose levels have any of the types. */
  public static Builder color(Dialect dialect, Type... levels) {
    return function(
        dialect,
        "color",
        Rgb.CHANNELS.stream().map(name -> Parameter.of(name, levels)).toArray(Parameter[]::new));
  }

  /** A name that is read like a variable, and does the operation at each read. */
  public static BuiltIn value(Dialect dialect, String name, Op op, Type type, String doc) {
    return new BuiltIn(
        Symbol.builtIn(
            name, Symbol.Kind.VARIABLE, dialect.name(type), dialect.variable(name, type), doc),
        new FunctionType(List.of(), type, Lowering.to(op, type)));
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
