package linework.features.notes;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.base.threads.Cancellation;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.ValueOrigins;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;
import linework.compiler.model.Reference;
import linework.drawing.lsystem.LSystem;
import linework.run.replay.coverage.Coverage;
import linework.run.replay.values.RunRecord;
import linework.run.replay.values.Series;
import linework.run.replay.values.Store;

/** What is known about a text that has no errors, indexed so that a long text stays quick. */
final class Evidence {
  private final Model model;
  private final RunRecord run;
  private final ValueOrigins origins;
  private final List<Expr> expressions;
  private final Map<Variable, List<Store>> stores;

  /** By the span of the name in their symbol's declaration. */
  private final Map<Span, List<Reference>> references;

  /** If no run of the text could be followed, no statement has run in {@code run}. */
  Evidence(Model model, RunRecord run) {
    this.model = model;
    this.run = run;
    this.origins = new ValueOrigins(run.program());
    this.expressions = Walk.all(run.program(), Expr.class);
    this.stores = run.stores().stream().collect(groupingBy(store -> store.variable));
    this.references =
        model.references().stream().collect(groupingBy(use -> use.symbol().site().name()));
  }

  Model model() {
    return model;
  }

  RunRecord run() {
    return run;
  }

  ValueOrigins origins() {
    return origins;
  }

  /** The user's expressions of one kind, whether they ran or not. */
  <E extends Expr> Stream<E> expressions(Class<E> kind) {
    Cancellation.check();
    return expressions.stream().filter(kind::isInstance).map(kind::cast);
  }

  Program program() {
    return run.program();
  }

  Source source() {
    return model.source();
  }

  /** The user's operations of these kinds that ran. Each must have an argument or a value. */
  Stream<Expr.Primitive> operations(Op... kinds) {
    List<Op> wanted = List.of(kinds);
    return expressions(Expr.Primitive.class)
        .filter(operation -> wanted.contains(operation.op()) && !timesOf(operation).isEmpty());
  }

  /** A series that has one value for each time that an operation ran. */
  Series timesOf(Expr.Primitive operation) {
    List<Expr> arguments = operation.arguments();
    return run.valuesOf(arguments.isEmpty() ? operation : arguments.get(arguments.size() - 1));
  }

  Stream<LSystem> gramsDrawn() {
    return operations(Op.LSYSTEM_DRAW, Op.LSYSTEM_GROW)
        .map(call -> (LSystem) ((Expr.Constant) call.arguments().get(0)).value());
  }

  /** The user's statements of one kind, in the order of the text. */
  <S extends Stmt> Stream<S> statements(Class<S> kind) {
    Cancellation.check();
    return run.coverage().entries().stream()
        .map(Coverage.Entry::stmt)
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  /** The user's loops of both kinds. */
  Stream<Stmt> loops() {
    return statements(Stmt.class)
        .filter(stmt -> stmt instanceof Stmt.Loop || stmt instanceof Stmt.Repeat);
  }

  Stream<Store> storesOf(Variable variable) {
    Cancellation.check();
    return stores.getOrDefault(variable, List.of()).stream();
  }

  /** Each place where the text names a variable. */
  Stream<Reference> referencesTo(Variable variable) {
    return references.getOrDefault(variable.span(), List.of()).stream();
  }

  /** How often a store ran. */
  long count(Store store) {
    return run.valuesOf(store.value).count();
  }

  /** Whether a loop's condition reads a variable. */
  static boolean tests(Stmt.Loop loop, Variable variable) {
    return Walk.any(
        loop.condition(), expr -> expr instanceof Expr.Get get && get.variable().equals(variable));
  }

  String text(Expr expr) {
    return source().text(expr.span());
  }

  /** The code between backticks, cut short if it is long. */
  String quote(Span span) {
    return "`" + Phrases.shortened(source().text(span).replaceAll("\\s+", " "), 40) + "`";
  }

  /** Such as "line 4". */
  String line(Span span) {
    return "line " + source().lineNumber(span.start());
  }
}
