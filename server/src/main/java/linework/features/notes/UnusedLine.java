package linework.features.notes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.compiler.model.Reference;
import linework.run.replay.values.Store;

/** A line of the input that is read, and then only tested or never looked at. */
final class UnusedLine implements Question {
  @Override
  public Stream<Note> ask(Evidence evidence) {
    Stream<Stmt> choices =
        Stream.concat(evidence.statements(Stmt.If.class), evidence.statements(Stmt.Loop.class));
    return Stream.concat(
        choices.flatMap(choice -> testedOnly(choice, evidence).stream()),
        evidence.run().stores().stream()
            .filter(store -> isRead(store.value))
            .filter(store -> store.variable.storage() != Variable.Storage.REFERENCE)
            .flatMap(store -> lost(store, evidence).stream()));
  }

  /** A condition that is a line's only use, before code that reads another. */
  private static Optional<Note> testedOnly(Stmt choice, Evidence evidence) {
    Expr condition = Walk.expressions(choice).get(0);
    boolean keepsNothing =
        Walk.any(condition, UnusedLine::isRead)
            && !Walk.any(condition, Expr.Assign.class::isInstance);
    if (!keepsNothing
        && !Walk.any(condition, test -> searchesOtherwiseUnusedLine(test, evidence))) {
      return Optional.empty();
    }
    List<Expr> inside = new ArrayList<>();
    Walk.statements(choice).forEach(branch -> Walk.forEach(branch, inside::add));
    return inside.stream()
        .filter(expr -> isRead(expr) && !evidence.run().valuesOf(expr).isEmpty())
        .findFirst()
        .map(
            second ->
                new Note(
                    condition.span(),
                    "each %s takes a new line, so the line that is tested here is not the one that %s gets; read it once into a variable, and use that in both places"
                        .formatted(evidence.quote(second.span()), evidence.line(second.span()))));
  }

  /** A test for equality does not count: a command may well be followed by its data. */
  private static boolean searchesOtherwiseUnusedLine(Expr test, Evidence evidence) {
    return test instanceof Expr.Primitive search
        && search.op().takesPattern()
        && search.arguments().get(0) instanceof Expr.Get line
        && evidence.storesOf(line.variable()).anyMatch(store -> isRead(store.value))
        && evidence
            .referencesTo(line.variable())
            .filter(use -> use.use() == Reference.Use.READ)
            .allMatch(use -> use.span().equals(line.span()));
  }

  private static Optional<Note> lost(Store store, Evidence evidence) {
    Store.Loss loss = store.latestLoss();
    if (loss == null || loss.value().length() == 0) {
      return Optional.empty();
    }
    String line = "the line `" + loss.value().text().replace('`', '\'') + "` is read here";
    Store overwriter = loss.overwriter();
    if (overwriter != null
        && !overwriter.equals(store)
        && store.losses() == evidence.count(store)) {
      return Optional.of(
          new Note(
              store.span,
              "%s, but %s replaces it before it is used; use it first, or leave out one of the two"
                  .formatted(line, evidence.line(overwriter.span))));
    }
    return overwriter == null && store.losses() == 1 && endsLoopOverInput(store, evidence)
        ? Optional.of(
            new Note(
                store.span,
                line
                    + ", but it is the last, so the loop ends before it is used; read each line at the start of the loop, and not before it"))
        : Optional.empty();
  }

  /** Whether a store reads ahead for the next round of a loop that ends once no line is left. */
  private static boolean endsLoopOverInput(Store store, Evidence evidence) {
    return evidence
        .statements(Stmt.Loop.class)
        .filter(loop -> Walk.any(loop.condition(), expr -> is(expr, Op.END_OF_INPUT)))
        .map(loop -> Walk.contents(loop.body()))
        .anyMatch(body -> body.size() > 1 && body.get(body.size() - 1).span().contains(store.span));
  }

  private static boolean isRead(Expr expr) {
    return is(expr, Op.READ_LINE);
  }

  private static boolean is(Expr expr, Op op) {
    return expr instanceof Expr.Primitive operation && operation.op() == op;
  }
}
