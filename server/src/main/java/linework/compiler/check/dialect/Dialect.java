package linework.compiler.check.dialect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Node;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;
import linework.compiler.model.Vocabulary;
import linework.compiler.syntax.Grammar;
import linework.compiler.syntax.ParseResult;
import linework.compiler.syntax.scan.Prelude;

/** The facts about one language that hold for every program. The defaults are those of C. */
public abstract class Dialect implements Prelude {
  private final Grammar grammar;
  private final Vocabulary vocabulary;
  private final Map<Type, String> typeNames;
  private final OperatorTable operators = new OperatorTable(this);
  private final List<BuiltIn> builtIns = new ArrayList<>();

  protected Dialect(Grammar grammar, Vocabulary vocabulary, Map<Type, String> typeNames) {
    this.grammar = grammar;
    this.vocabulary = vocabulary;
    this.typeNames = typeNames;
  }

  /** Gives every program these functions. Call it from the constructor. */
  protected final void provide(List<BuiltIn> functions) {
    builtIns.addAll(functions);
  }

  public final ParseResult parse(Source source) {
    return grammar.parse(source, this);
  }

  public final Grammar grammar() {
    return grammar;
  }

  public final Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Empty at first. Fill it in from the constructor. */
  public final OperatorTable operators() {
    return operators;
  }

  public final List<BuiltIn> builtIns() {
    return Collections.unmodifiableList(builtIns);
  }

  /** The built-in functions, and whatever else is written as a call, such as a method. */
  protected Stream<BuiltIn> callables() {
    return builtIns.stream();
  }

  @Override
  public final Map<String, Integer> arities() {
    Map<String, Integer> arities = new HashMap<>();
    callables()
        .filter(each -> each.symbol().kind() != Symbol.Kind.VARIABLE)
        .forEach(each -> arities.put(each.symbol().name(), each.signature().parameters().size()));
    return arities;
  }

  @Override
  public final boolean isPure(String name) {
    return callables()
        .anyMatch(
            each ->
                each.symbol().name().equals(name) && each.traits().contains(BuiltIn.Trait.PURE));
  }

  /** How to judge whether a program gets past a statement. */
  public Flow flow() {
    return Flow.EXACT;
  }

  @Override
  public String entryPoint() {
    return "main";
  }

  /** The smallest {@code main}, for the fix that adds one. */
  public String emptyMain() {
    return "int main() {\n    return 0;\n}";
  }

  /** The type of an integer literal. */
  public final Type integer() {
    return typeNames.containsKey(Type.I64) ? Type.I64 : Type.I32;
  }

  /** The type of a literal with a point. */
  public final Type floating() {
    return typeNames.containsKey(Type.F32) ? Type.F32 : Type.F64;
  }

  /** The type of conditions and comparisons. */
  public final Type truth() {
    return typeNames.containsKey(Type.BOOL) ? Type.BOOL : integer();
  }

  /**
   * The characters that may follow a backslash in a string. An {@code x} stands for numeric
   * escapes.
   */
  public String escapes() {
    return "";
  }

  /** Whether a function and a variable cannot have the same name. */
  public boolean hasOneNamespace() {
    return false;
  }

  /** Whether a variable may have the name of one in an enclosing scope. */
  public boolean allowsHiding() {
    return true;
  }

  /** The type as the language writes it, or empty where it has no word for it. */
  public final String name(Type type) {
    return typeNames.getOrDefault(type, "");
  }

  /** The type that a {@code Type} node spells. */
  public final Type type(Node node) {
    String written =
        node.tokens().size() == 1
            ? node.token(0).text()
            : node.tokens().stream().map(Token::text).collect(Collectors.joining());
    for (Map.Entry<Type, String> entry : typeNames.entrySet()) {
      if (entry.getValue().equals(written)) {
        return node.tokens().stream().anyMatch(Token::isMissing) ? Type.UNKNOWN : entry.getKey();
      }
    }
    return Type.UNKNOWN;
  }

  /** The type as a sentence names it, such as "an int". */
  public String describe(Type type) {
    String name = name(type);
    return (name.startsWith("i") ? "an " : "a ") + name;
  }

  /** The types as a sentence offers them, such as "an int or a float". */
  public String describe(List<Type> types) {
    return Phrases.either(types.stream().map(this::describe).toList());
  }

  /**
   * The code that makes a value of one type from one of another, which stands at its {@code %s}.
   */
  public Optional<String> conversion(Type from, Type to) {
    return Optional.empty();
  }

  /** The code for a move along a direction, in a language whose programs have such moves. */
  public String move(Op op, String distance, String x, String y) {
    throw new UnsupportedOperationException("this language has no " + op);
  }

  /** A rule that can go before another, in a language that has grams. */
  public String rule(String symbol, String outcome) {
    throw new UnsupportedOperationException("this language has no grams");
  }

  /** The code that draws a value of the type, which stands at its {@code %s}. */
  public Optional<String> drawing(Type type) {
    return Optional.empty();
  }

  /** How to write the type's zero value. */
  public String zero(Type type) {
    return switch (type) {
      case BOOL -> "false";
      case F32, F64 -> "0.0";
      case STRING -> "\"\"";

      default -> "0";
    };
  }

  /** The condition that holds when all of these comparisons do. */
  public String allOf(Collection<String> comparisons) {
    return String.join(" && ", comparisons);
  }

  /** How a variable or a parameter is shown. */
  public String variable(String name, Type type) {
    return (name(type) + " " + name).strip();
  }

  /** How a function is shown, given how its parameters are. */
  public String function(String name, List<String> parameters, Type result) {
    return variable(name, result) + "(" + String.join(", ", parameters) + ")";
  }
}
