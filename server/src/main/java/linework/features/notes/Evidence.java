package linework.features.notes;

import java.util.List;
import java.util.stream.Stream;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.drawing.lsystem.LSystem;
import linework.run.replay.coverage.Coverage;
import linework.run.replay.values.RunRecord;
import linework.run.replay.values.Series;
import linework.run.replay.values.Store;

/**
 * What is known about a text that has no errors.
 *
 * @param run what a run of it did. If none could be followed, no statement has run.
 */
record Evidence(Analysis analysis, RunRecord run) {
  Program program() {
    return run.program();
  }

  Source source() {
    return analysis.model().source();
  }

  /** The user's operations of these kinds that ran. Each must have an argument or a value. */
  Stream<Expr.Primitive> operations(Op... kinds) {
    List<Op> wanted = List.of(kinds);
    return Walk.all(program(), Expr.Primitive.class).stream()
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
    return run.coverage().entries().stream()
        .map(Coverage.Entry::stmt)
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  Stream<Store> storesOf(Variable variable) {
    return run.stores().stream().filter(store -> store.variable.equals(variable));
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

  /** The code between backticks, cut short if it is long. */
  String quote(Span span) {
    return "`" + Phrases.shortened(source().text(span).replaceAll("\\s+", " "), 40) + "`";
  }

  /** Such as "line 4". */
  String line(Span span) {
    return "line " + source().lineNumber(span.start());
  }
}
