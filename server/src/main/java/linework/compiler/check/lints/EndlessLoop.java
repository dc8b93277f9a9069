package linework.compiler.check.lints;

import static linework.compiler.check.lints.Counting.number;

import java.util.ArrayList;
import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.compiler.ir.Effect;
import linework.compiler.ir.Effects;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Expr.Compare.Relation;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import linework.drawing.scene.Stage;

/**
 * A loop with no way out, whose condition stays true once it is. An animation is meant to be one.
 */
record EndlessLoop(LintContext context) implements Lint {
  @Override
  public void statement(Stmt stmt) {
    if (!(stmt instanceof Stmt.Loop loop) || context.hasCauseIn(loop.span())) {
      return;
    }
    Effects all = context.effects().of(loop);
    Effects test = context.effects().of(loop.condition());
    if (all.has(Effect.RETURNS)
        || all.has(Effect.EXITS)
        || test.leavesATrace()
        || (test.has(Effect.READS_STATE) && all.has(Effect.CHANGES_STATE))) {
      return;
    }
    if (all.changesWhatIsReadBy(test)) {
      inspectCounting(loop);
    } else if (!isAnimation(loop, all) && !isFalse(loop.condition())) {
      reportUnchanged(loop, test);
    }
  }

  /**
   * Whether it pauses, and tests a constant or a flag such as {@code running == 1}, not a counter.
   */
  private static boolean isAnimation(Stmt.Loop loop, Effects all) {
    Expr test = LintContext.bare(loop.condition());
    return all.has(Effect.PAUSES)
        && (!(test instanceof Expr.Compare compare)
            || LintContext.variablesIn(test).isEmpty()
            || compare.relation() == Relation.EQUAL
            || (compare.relation() == Relation.NOT_EQUAL
                && (number(compare.right()) == 0 || number(compare.right()) == 1)));
  }

  private static boolean isFalse(Expr condition) {
    if (condition instanceof Expr.Compare compare) {
      return Counting.isKnown(
          number(compare.left()), compare.relation(), number(compare.right()), /* wanted= */ false);
    }
    return condition instanceof Expr.Constant constant && constant.value().equals(false);
  }

  private void reportUnchanged(Stmt.Loop loop, Effects test) {
    List<String> names =
        LintContext.variablesIn(loop.condition()).stream()
            .map(variable -> "`" + variable.name() + "`")
            .toList();
    if (Walk.any(loop.condition(), part -> LintContext.is(part, Op.END_OF_INPUT))) {
      report(
          loop,
          "nothing in it reads a line",
          context.program.stage().says(Stage.Advice.HOW_TO_READ));
    } else if (names.isEmpty()) {
      boolean constant = test.reads() == 0 && !test.has(Effect.READS_STATE);
      report(
          loop,
          constant
              ? "its condition is always the same, and it has no way out"
              : "nothing in it changes its condition",
          "test something that the loop changes, such as a counter");
    } else {
      report(
          loop,
          Phrases.all(names) + (names.size() == 1 ? " never changes" : " never change") + " in it",
          "change " + Phrases.either(names) + " inside the loop");
    }
  }

  /** Finds a counter that is changed, but never toward a limit that stays put. */
  private void inspectCounting(Stmt.Loop loop) {
    if (!(loop.condition() instanceof Expr.Compare compare)
        || context.effects().of(loop).changesWhatIsReadBy(context.effects().of(compare.right()))) {
      return;
    }
    List<Expr> steps = stepsOf(loop, compare.left());
    if (steps.isEmpty()) {
      return;
    }
    String name = context.check.quote(compare.left().span());
    String step = context.check.quote(steps.get(0).span());
    if (setsOtherCoordinate(steps, compare.left())) {
      report(loop, name + " never changes in it", step + " changes the other coordinate");
    } else if (compare.left() instanceof Expr.Get counter) {
      Counting round = Counting.of(counter.variable(), steps);
      if (round.stride() == 0) {
        report(
            loop,
            "each round leaves " + name + " as it was",
            "add to " + name + ", or take from it");
      } else if (round.leadsAway(compare.relation())) {
        report(
            loop,
            "each round takes " + name + " further from its limit",
            "count the other way, or turn the comparison round");
      } else if (Counting.isKnown(
          round.outcome(), compare.relation(), number(compare.right()), /* wanted= */ true)) {
        report(
            loop,
            step + " gives " + name + " the same value in each round",
            "set " + name + " before the loop, and only count inside it");
      }
    }
  }

  /**
   * What may change the counter in each round. It is empty if a branch or an inner loop may too.
   */
  private List<Expr> stepsOf(Stmt.Loop loop, Expr counter) {
    Effects reading = context.effects().of(counter);
    List<Expr> steps = new ArrayList<>();
    for (Stmt stmt : Walk.contents(loop.body())) {
      if (stmt instanceof Stmt.Evaluate evaluate) {
        steps.add(evaluate.expr());
      } else if (context.effects().of(stmt).changesWhatIsReadBy(reading)) {
        return List.of();
      }
    }
    if (loop.step() != null) {
      steps.add(loop.step());
    }
    steps.removeIf(step -> !context.effects().of(step).changesWhatIsReadBy(reading));
    return steps;
  }

  private boolean setsOtherCoordinate(List<Expr> steps, Expr counter) {
    boolean readsX = LintContext.is(counter, Op.POINT_X);
    return (readsX || LintContext.is(counter, Op.POINT_Y))
        && Walk.operands(counter).get(0) instanceof Expr.Get
        && steps.stream()
            .allMatch(
                step ->
                    LintContext.is(step, readsX ? Op.POINT_SET_Y : Op.POINT_SET_X)
                        && !context.effects().of(Walk.operands(step).get(0)).changesVariables());
  }

  /** Whether the statements before a loop leave its counter at a number that fails its test. */
  private boolean neverStarts(Stmt.Loop loop, Stmt around) {
    if (!(loop.condition() instanceof Expr.Compare test && test.left() instanceof Expr.Get counter)
        || !around.span().contains(loop.span())) {
      return false;
    }
    double start = Double.NaN;
    for (Stmt stmt : Walk.statements(around)) {
      if (stmt.equals(loop)) {
        return around instanceof Stmt.Block
            && Counting.isKnown(start, test.relation(), number(test.right()), /* wanted= */ false);
      } else if (neverStarts(loop, stmt)) {
        return true;
      } else if (stmt instanceof Stmt.Declare local
          && local.variable().equals(counter.variable())) {
        start = local.value() instanceof Expr.Zero ? 0 : number(local.value());
      } else if (context.effects().of(stmt).changesWhatIsReadBy(context.effects().of(counter))) {
        start =
            stmt instanceof Stmt.Evaluate store
                ? Counting.of(counter.variable(), List.of(store.expr())).outcome()
                : Double.NaN;
      }
    }
    return false;
  }

  private void report(Stmt.Loop loop, String why, String help) {
    Span test = loop.condition().span();
    if (context.program.bodies().stream().anyMatch(body -> neverStarts(loop, body))) {
      String message = "this loop never starts: " + context.check.quote(test) + " is false at once";
      context.check.report(
          Diagnostic.of(Code.ENDLESS_LOOP, test, message)
              .withHelp(
                  "a loop runs while its condition is true; turn the comparison round, or start from another value"));
      return;
    }
    context.check.report(
        Diagnostic.of(Code.ENDLESS_LOOP, test, "once this loop starts it never ends: " + why)
            .withHelp(help));
  }
}
