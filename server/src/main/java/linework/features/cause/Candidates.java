package linework.features.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Type;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.NodeKind.Trait;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Collects the changes that are offered for a program, and answers questions about its code. */
final class Candidates {
  /** Of a long program, only the most suspect nodes of the syntax tree are edited. */
  private static final int MOST_NODES = 1000;

  /** Deeper nodes, as in a very long sum, are left alone: each edit walks down from the root. */
  private static final int DEEPEST = 60;

  private static final int MOST_VARIANTS = 7;

  final Model model;
  final Source source;
  final Dialect dialect;
  final List<Change> changes = new ArrayList<>();
  final List<Hole> holes = new ArrayList<>();

  /** The statements that hold no others, and declare nothing. */
  final List<Node> simpleStatements;

  private final Map<Span, List<String>> variants = new HashMap<>();
  private final boolean hasSemicolons;
  private final Suspicion suspicion;
  private final Map<Span, Expr> lowered = new HashMap<>();
  private final Map<Span, Double> costs = new HashMap<>();

  Candidates(Analysis program, Dialect dialect, Suspicion suspicion) {
    this.model = program.model();
    this.source = model.source();
    this.dialect = dialect;
    this.suspicion = suspicion;
    this.hasSemicolons = model.tokens().stream().anyMatch(token -> token.is(";"));
    this.simpleStatements =
        model.tree().descendants().stream()
            .filter(node -> node.is(NodeKind.EVALUATE) || node.is(NodeKind.INVOKE))
            .toList();
    // Operands come first, so a conversion does not hide the value that has the same span.
    Walk.forEach(
        Objects.requireNonNull(program.program()), expr -> lowered.putIfAbsent(expr.span(), expr));
  }

  /** The nodes that are worth editing, the most suspect first. */
  List<Node> suspects() {
    return Stream.iterate(
            List.of(model.tree()),
            level -> level.stream().flatMap(node -> node.parts().stream()).toList())
        .limit(DEEPEST)
        .flatMap(List::stream)
        .filter(node -> Double.isFinite(costOf(node.span())))
        .sorted(Comparator.comparingDouble(node -> costOf(node.span())))
        .limit(MOST_NODES)
        .toList();
  }

  /**
   * Offers a change.
   *
   * @param rarity how seldom learners make this mistake, from about 1 for a wrong operator to 6
   */
  void offer(Mistake mistake, Span place, Span context, double rarity, Edit... edits) {
    offer(new Change(mistake, place, context, List.of(edits), rarity + costOf(place)));
  }

  void offer(Change change) {
    if (Double.isFinite(change.cost())) {
      changes.add(change);
    }
  }

  /** Offers to write something else in a place. */
  void replace(Mistake mistake, Span place, Span context, double rarity, String text) {
    if (!text.equals(source.text(place))) {
      offer(mistake, place, context, rarity, new Edit(place, text));
    }
  }

  /** Offers to put two pieces of code in each other's place. */
  void swap(Span first, Span second, double rarity) {
    Edit[] edits = {new Edit(first, source.text(second)), new Edit(second, source.text(first))};
    offer(Mistake.SWAPPED, first, second, rarity, edits);
  }

  double costOf(Span code) {
    return costs.computeIfAbsent(code, suspicion::costOf);
  }

  /**
   * A gap at a block's end is passed after the last statement, whose own output does not clear it.
   */
  double costOf(Gap gap) {
    double cost = suspicion.costOfRunning(gap.neighbour().span());
    return gap.isLast() ? Math.max(0, cost - 1) : cost;
  }

  /** Some code with another word or sign in one place, from the changes offered so far. */
  List<String> variantsOf(Span code) {
    return variants.computeIfAbsent(
        code,
        unused ->
            changes.stream()
                .filter(change -> code.contains(change.place()) && isVariant(change))
                .sorted(Comparator.comparingDouble(Change::cost))
                .map(change -> textWith(source, code, change.edits().get(0)))
                .distinct()
                .limit(MOST_VARIANTS)
                .toList());
  }

  private boolean isVariant(Change change) {
    return switch (change.mistake()) {
      case WORD -> true;
      case SIGN ->
          digitsOf(source.text(change.place())).equals(digitsOf(change.edits().get(0).text()))
              && !ExpressionEdits.isOperation(model.tree().innermost(change.place()));
      case NAME -> model.tree().innermost(change.place()).is(NodeKind.ACTION);
      default -> false;
    };
  }

  private static String digitsOf(String code) {
    return code.replaceAll("\\D", "");
  }

  /** The text of some code after an edit inside it. */
  static String textWith(Source source, Span code, Edit edit) {
    return source.text(new Span(code.start(), edit.span().start()))
        + edit.text()
        + source.text(new Span(edit.span().end(), code.end()));
  }

  /** The statement that gives a variable a value. */
  String store(String name, String value) {
    return ended(name + " " + model.vocabulary().notation().assignment() + " " + value);
  }

  /** An expression as a statement, with a semicolon if the program has any. */
  String ended(String expression) {
    return expression + (hasSemicolons ? ";" : "");
  }

  /** What a variable is first given before an offset, or else the usual first values. */
  List<String> firstValuesOf(Symbol variable, int before) {
    return model.referencesIn(new Span(0, before)).stream()
        .filter(name -> name.symbol().equals(variable) && name.use() != Reference.Use.READ)
        .map(name -> model.tree().innermost(name.span()))
        .filter(node -> node.is(NodeKind.ASSIGN) || node.is(NodeKind.DECLARATION))
        .filter(node -> !node.parts().isEmpty() && !node.lastPart().is(NodeKind.TYPE))
        .findFirst()
        .map(store -> List.of(text(store.lastPart())))
        .orElse(
            holdsNumber(variable)
                ? List.of("0", "1")
                : variable.type().equals(dialect.name(Type.STRING)) ? List.of("\"\"") : List.of());
  }

  /**
   * The code that a hint quotes around a node: the operation, the call or the store that uses it.
   */
  Span contextOf(Node node) {
    Node parent = node.parent();
    return parent.is(NodeKind.ARGUMENTS) || parent.is(NodeKind.UNARY)
        ? contextOf(parent)
        : parent.is(Trait.COMPOUND) || parent.is(NodeKind.BLOCK) || parent.is(NodeKind.PROGRAM)
            ? node.span()
            : parent.span();
  }

  /** Null for what is no expression, and for brackets around one. */
  @Nullable Expr lowered(Node node) {
    return lowered.get(node.span());
  }

  Type typeOf(Node node) {
    if (node.is(NodeKind.GROUP) && node.parts().size() == 1) {
      return typeOf(node.part(0));
    }
    Expr expr = node.is(Trait.STATEMENT) ? null : lowered(node);
    return expr == null ? Type.UNKNOWN : expr.type();
  }

  boolean isNumber(Node node) {
    return typeOf(node).isInteger() || typeOf(node).isFloating();
  }

  boolean holdsNumber(Symbol symbol) {
    return WordEdits.VARIABLES.contains(symbol.kind())
        && Stream.of(dialect.integer(), dialect.floating())
            .anyMatch(type -> dialect.name(type).equals(symbol.type()));
  }

  boolean hasFractions() {
    return !dialect.name(dialect.floating()).isEmpty();
  }

  /** The symbols of some kinds that can be named at a place. */
  Stream<Symbol> visibleAt(Span place, Set<Symbol.Kind> kinds) {
    return model.symbols().stream()
        .filter(symbol -> kinds.contains(symbol.kind()))
        // A built-in value, such as `random`, is seldom what a program lacks.
        .filter(
            symbol ->
                symbol.kind() != Symbol.Kind.VARIABLE || symbol.origin() != Symbol.Origin.BUILT_IN)
        .filter(
            symbol ->
                symbol.origin() != Symbol.Origin.PROGRAM
                    || symbol.site().visible().contains(place));
  }

  String text(Node node) {
    return source.text(node.span());
  }
}
