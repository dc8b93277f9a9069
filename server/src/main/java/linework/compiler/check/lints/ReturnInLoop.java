package linework.compiler.check.lints;

import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.compiler.ir.Effect;
import linework.compiler.ir.Effects;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import linework.compiler.model.LineEdits;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/** A {@code return} that ends a loop in its first round, though the loop counts on more. */
record ReturnInLoop(LintContext context) implements Lint {
  @Override
  public void beforeWalk() {
    context.program.bodies().forEach(this::search);
  }

  private void search(Stmt stmt) {
    Walk.statements(stmt).forEach(this::search);
    if (!(stmt instanceof Stmt.Loop) && !(stmt instanceof Stmt.Repeat)) {
      return;
    }
    List<Stmt> body = Walk.contents(Walk.statements(stmt).get(0));
    Stmt last = body.isEmpty() ? stmt : body.get(body.size() - 1);
    Stmt direct = body.stream().filter(Stmt.Return.class::isInstance).findFirst().orElse(null);
    if (direct != null && body.size() > 1 && expectsMoreRounds(stmt)) {
      report(stmt, direct, direct);
    } else if (last instanceof Stmt.If choice
        && choice.otherwise() != null
        && endingReturn(choice.then()).isPresent()
        && expectsMoreRounds(stmt)) {
      endingReturn(choice.otherwise()).ifPresent(exit -> report(stmt, exit, choice));
    }
  }

  private static Optional<Stmt> endingReturn(Stmt branch) {
    return Walk.contents(branch).stream()
        .reduce((first, next) -> next)
        .filter(Stmt.Return.class::isInstance);
  }

  /** A loop that changes nothing that it tests may stand in for an {@code if}. */
  private boolean expectsMoreRounds(Stmt stmt) {
    if (!(stmt instanceof Stmt.Loop loop)) {
      return true;
    }
    Effects all = context.effects().of(loop);
    Effects test = context.effects().of(loop.condition());
    return all.changesWhatIsReadBy(test)
        || (test.has(Effect.READS_STATE) && all.has(Effect.CHANGES_STATE))
        || all.has(Effect.PAUSES);
  }

  /** What ends the round is the {@code return} itself, or a choice between two. */
  private void report(Stmt loop, Stmt exit, Stmt ending) {
    if (context.check.problems().pointsAt(exit.span())) {
      return;
    }
    Diagnostic warning =
        Diagnostic.of(
                Code.RETURN_IN_LOOP,
                exit.span(),
                ending instanceof Stmt.Return
                    ? "this returns in the first round, so the loop never repeats"
                    : "both branches return in the first round, so the loop never repeats")
            .withHelp("returning leaves the whole function; move this below the loop");
    context.reportCause(
        context
            .blockHolding(loop)
            .map(block -> warning.withFix("Move it below the loop", moveBelow(exit, block)))
            .orElse(warning));
  }

  /** Moves the {@code return} to the end of the block, or drops it if another is there already. */
  private List<Edit> moveBelow(Stmt exit, Node block) {
    LineEdits lines = context.check.edits();
    Edit removal =
        context.blockHolding(exit).isPresent()
            ? lines.remove(exit.span())
            : new Edit(exit.span(), "{}");
    return block.lastPart().is(NodeKind.RETURN)
        ? List.of(removal)
        : List.of(removal, lines.atEnd(block, context.text(exit.span())));
  }
}
