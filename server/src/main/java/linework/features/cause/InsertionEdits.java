package linework.features.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import linework.base.source.Span;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.ir.Walk;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;

/**
 * Offers a statement that may be missing: one of the program's own, as it is or changed a little, a
 * store that sets a variable back, or a call of a built-in.
 */
final class InsertionEdits {
  /** How many of the program's statements are tried in one place: the nearest. */
  private static final int MOST_COPIED = 10;

  /** How many places are tried: the most suspect. */
  private static final int MOST_PLACES = 30;

  /** How much likelier a built-in is missing if the program never calls it. */
  private static final double NEVER_CALLED = 1.5;

  private record Statement(String text, double rarity) {}

  private final Candidates candidates;

  private final List<Statement> suggested = new ArrayList<>();

  /** {@code arguments} gives the arguments that the target suggests for an operation. */
  InsertionEdits(Candidates candidates, Function<Op, List<String>> arguments) {
    this.candidates = candidates;
    candidates.dialect.builtIns().forEach(builtIn -> addCalls(builtIn, arguments));
    List<Node> moves =
        candidates.model.tree().descendants().stream()
            .filter(node -> node.is(NodeKind.MOVE))
            .toList();
    for (Op op : moves.isEmpty() ? List.<Op>of() : List.of(Op.MOVE_OFF, Op.MOVE_ON)) {
      arguments.apply(op).forEach(move -> addMoves(op, move.split(", ", -1), moves));
    }
  }

  /** A move as it is read off the target, and with the distances that the program works out. */
  private void addMoves(Op op, String[] read, List<Node> own) {
    UnaryOperator<String> move =
        distance -> candidates.dialect.move(op, distance, read[1], read[2]);
    suggested.add(new Statement(move.apply(read[0]), 2));
    own.stream()
        .map(other -> other.part(0))
        .filter(distance -> !distance.is(NodeKind.Trait.NUMBER))
        .map(candidates::text)
        .distinct()
        .limit(2)
        .forEach(distance -> suggested.add(new Statement(move.apply(distance), 1.8)));
  }

  void offerAll(List<Node> suspects) {
    suspects.stream()
        .filter(node -> node.is(NodeKind.BLOCK) || node.is(NodeKind.PROGRAM))
        .flatMap(Gap::besideStatementsOf)
        .sorted(Comparator.comparingDouble(candidates::costOf))
        .limit(MOST_PLACES)
        .forEach(this::offerIn);
  }

  private void offerIn(Gap gap) {
    suggested.forEach(each -> candidates.offer(inserting(gap, each.text, each.rarity)));
    int here = gap.neighbour().span().start();
    List<Node> nearest =
        candidates.simpleStatements.stream()
            .sorted(Comparator.comparingInt(other -> Math.abs(other.span().start() - here)))
            .limit(MOST_COPIED)
            .toList();
    for (int i = 0; i < nearest.size(); i++) {
      offerCopies(gap, nearest.get(i), 2.8 + 0.1 * i);
    }
    if (!gap.isLast() && StatementEdits.isLoopOrBranch(gap.neighbour())) {
      offerResets(gap);
    }
  }

  private void offerCopies(Gap gap, Node statement, double rarity) {
    boolean isStore = statement.find(NodeKind.ASSIGN).isPresent();
    candidates.offer(inserting(gap, candidates.text(statement), rarity + (isStore ? 1.5 : 0)));
    boolean isOwnCall =
        candidates.model.referencesIn(statement.span()).stream()
            .anyMatch(
                name ->
                    name.symbol().isCallable() && name.symbol().origin() == Symbol.Origin.PROGRAM);
    for (String variant :
        isStore || isOwnCall ? List.<String>of() : candidates.variantsOf(statement.span())) {
      // What undoes a statement most often comes after it, in its block.
      boolean undoes =
          statement.parent().equals(gap.block())
              && gap.block().parts().indexOf(statement) < gap.index();
      candidates.offer(inserting(gap, variant, rarity + (undoes ? -0.5 : 0.7)));
    }
  }

  /** Offers to give its first value again to each variable that the next statement changes. */
  private void offerResets(Gap gap) {
    Span next = gap.neighbour().span();
    candidates.model.referencesIn(next).stream()
        .filter(name -> name.use() == Reference.Use.WRITE)
        .map(Reference::symbol)
        .filter(variable -> !next.contains(variable.site().name()))
        .distinct()
        .limit(MOST_COPIED)
        .forEach(
            variable -> {
              for (String value : candidates.firstValuesOf(variable, next.start())) {
                candidates.offer(inserting(gap, candidates.store(variable.name(), value), 1.5));
              }
            });
  }

  private void addCalls(BuiltIn builtIn, Function<Op, List<String>> arguments) {
    Symbol symbol = builtIn.symbol();
    if (symbol.kind() != Symbol.Kind.FUNCTION || symbol.origin() != Symbol.Origin.BUILT_IN) {
      return;
    }
    List<Parameter> parameters = builtIn.signature().parameters();
    List<String> openings =
        parameters.stream()
            .flatMap(parameter -> parameter.words().stream())
            .map(word -> word.signature() + ", ")
            .toList();
    boolean isCalled =
        candidates.model.calls().stream().anyMatch(call -> call.callee().equals(symbol));
    for (String rest :
        operationsOf(builtIn).stream().flatMap(op -> arguments.apply(op).stream()).toList()) {
      double rarity = 3 - (isCalled ? 0 : NEVER_CALLED);
      for (String opening : openings.isEmpty() ? List.of("") : openings) {
        String call = symbol.name() + "(" + opening + rest + ")";
        for (String statement : usesOf(call, builtIn.signature().result())) {
          suggested.add(new Statement(statement, rarity));
        }
        rarity += 0.3;
      }
    }
  }

  /** A text that a call gives is stored in a variable. */
  private List<String> usesOf(String call, Type result) {
    return result != Type.STRING
        ? List.of(candidates.ended(call))
        : candidates.model.symbols().stream()
            .filter(
                symbol ->
                    symbol.kind() == Symbol.Kind.VARIABLE
                        && symbol.type().equals(candidates.dialect.name(result)))
            .limit(MOST_COPIED)
            .map(variable -> candidates.store(variable.name(), call))
            .toList();
  }

  /** What a call of a built-in does. */
  private static List<Op> operationsOf(BuiltIn builtIn) {
    List<Expr> operands =
        builtIn.signature().parameters().stream()
            .<Expr>map(parameter -> new Expr.Zero(parameter.accepts().get(0), Span.at(0)))
            .toList();
    List<Op> operations = new ArrayList<>();
    Walk.forEach(
        builtIn.signature().lowering().lower(operands, Span.at(0)),
        part -> {
          if (part instanceof Expr.Primitive call && call.op().effect().leavesATrace()) {
            operations.add(call.op());
          }
        });
    return operations;
  }

  private Change inserting(Gap gap, String statement, double rarity) {
    Span place = gap.neighbour().span();
    return new Change(
        Mistake.MISSING_STATEMENT,
        place,
        Span.at(gap.isLast() ? place.end() : place.start()),
        List.of(gap.insert(candidates.source, indent -> statement)),
        candidates.costOf(gap) + rarity);
  }
}
