package linework.compiler.check.names;

import java.util.List;
import java.util.Set;
import linework.base.source.Span;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.dialect.FunctionType;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.model.Node;
import linework.compiler.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What a name stands for while its file is being checked. When the check ends it becomes an
 * immutable {@link Symbol}.
 */
public final class Binding {
  final String name;
  final Symbol.Kind kind;
  final Span nameSpan;
  final Span whole;
  Span visible;
  boolean inferred;
  boolean used;
  int writes;

  /** Whether it was declared twice, say as an int and as a float, so that no use can be checked. */
  boolean ambiguous;

  /** The first value that the text gives a variable. */
  @Nullable Node firstValue;

  private @Nullable Variable variable;
  private @Nullable FunctionType signature;
  private @Nullable Symbol symbol;
  private String shown = "";
  private Set<BuiltIn.Trait> traits = Set.of();

  /** A name that the program declares. */
  public Binding(String name, Symbol.Kind kind, Span nameSpan, Span whole) {
    this.name = name;
    this.kind = kind;
    this.nameSpan = nameSpan;
    this.whole = whole;
    this.visible = whole;
  }

  /** A name that the language provides. */
  public Binding(Symbol symbol) {
    this(symbol.name(), symbol.kind(), symbol.site().name(), symbol.site().whole());
    this.symbol = symbol;
  }

  public static Binding of(BuiltIn builtIn) {
    Binding binding = new Binding(builtIn.symbol()).callableAs(builtIn.signature());
    binding.traits = builtIn.traits();
    return binding;
  }

  public static Binding of(Variable variable, Span whole) {
    boolean parameter =
        variable.storage() == Variable.Storage.PARAMETER
            || variable.storage() == Variable.Storage.REFERENCE;
    Binding binding =
        new Binding(
            variable.name(),
            parameter ? Symbol.Kind.PARAMETER : Symbol.Kind.VARIABLE,
            variable.span(),
            whole);
    binding.variable = variable;
    return binding;
  }

  public Binding callableAs(FunctionType how) {
    signature = how;
    return this;
  }

  /** Marks that the text leaves its type unsaid. */
  public Binding inferred() {
    inferred = true;
    return this;
  }

  /** Gives the code that hovering shows, for a name that is neither a variable nor a function. */
  public Binding shownAs(String code) {
    shown = code;
    return this;
  }

  /** Keeps the name from being reported as unused. */
  public Binding used() {
    used = true;
    return this;
  }

  public String name() {
    return name;
  }

  public Symbol.Kind kind() {
    return kind;
  }

  /** All of its declaration. */
  public Span whole() {
    return whole;
  }

  public boolean isVisibleAt(int offset) {
    return visible.touches(offset);
  }

  public boolean isInferred() {
    return inferred;
  }

  public boolean isUsed() {
    return used;
  }

  public int writes() {
    return writes;
  }

  /** Counts a change, which may be to a part of it. A variable that changes gets no slider. */
  public void changed() {
    writes++;
  }

  public @Nullable Node firstValue() {
    return firstValue;
  }

  public Span nameSpan() {
    return nameSpan;
  }

  public @Nullable Variable variable() {
    return variable;
  }

  public @Nullable FunctionType signature() {
    return signature;
  }

  public boolean has(BuiltIn.Trait trait) {
    return traits.contains(trait);
  }

  public boolean isAmbiguous() {
    return ambiguous;
  }

  public boolean isProvided() {
    return symbol != null && symbol.origin() != Symbol.Origin.PROGRAM;
  }

  /** Whether every use that suits this declaration suits the other too. */
  boolean matches(Binding other) {
    if (variable != null && other.variable != null) {
      return variable.type() == other.variable.type();
    }
    if (signature != null && other.signature != null) {
      return signature.matches(other.signature);
    }
    return kind == other.kind;
  }

  /** Call only when the check has ended: a function's result may be unknown until then. */
  Symbol symbol(Dialect dialect, DocComments docs) {
    if (symbol == null) {
      Symbol.Site site = new Symbol.Site(nameSpan, whole, visible, inferred);
      String doc =
          kind == Symbol.Kind.PARAMETER || kind == Symbol.Kind.LETTER ? "" : docs.of(whole);
      Type type = variable == null ? Type.UNKNOWN : variable.type();
      symbol =
          signature != null
              ? signature.symbol(name, kind, doc, Symbol.Origin.PROGRAM, site, dialect)
              : new Symbol(
                  name,
                  kind,
                  dialect.name(type),
                  variable == null ? shown : dialect.variable(name, type),
                  List.of(),
                  doc,
                  Symbol.Origin.PROGRAM,
                  site);
    }
    return symbol;
  }
}
