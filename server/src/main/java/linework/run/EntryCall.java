package linework.run;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Objects;
import linework.backend.jvm.Execution;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.Probe;
import linework.backend.jvm.Value;
import linework.backend.runtime.Context;
import linework.backend.runtime.World;
import linework.base.command.Refusal;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.ExpressionAnalysis;
import linework.compiler.Language;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import org.jspecify.annotations.Nullable;

/**
 * A call that runs in place of a program's own start. It is checked as if it stood after the text,
 * so its spans lie past the text's end.
 */
public final class EntryCall {
  private final String text;
  private final int endOfSource;
  private final Variable result;
  private final Program program;

  EntryCall(Language language, Analysis analysis, String text) {
    Source source = analysis.model().source();
    ExpressionAnalysis checked = language.analyzeExpression(source, List.of(), text, false);
    Expr call = checked.value();
    if (call == null) {
      Diagnostic error = checked.errors().get(0);
      String help = error.help().isEmpty() ? "" : "; " + error.help();
      throw Refusal.because("the call `" + text + "` has an error: " + error.message() + help);
    }
    Span span = call.span();
    this.text = text;
    this.endOfSource = source.text().length();
    this.result = new Variable("the result", call.type(), Variable.Storage.GLOBAL, span);

    Program written = Objects.requireNonNull(analysis.program());
    Expr stored = call.type() == Type.VOID ? call : new Expr.Assign(result, call, span);
    // The empty block is reached only once the call has returned.
    List<Stmt> start =
        List.of(
            settingGlobals(written), new Stmt.Evaluate(stored, span), nothing(Span.at(span.end())));
    this.program =
        new Program(
            written.stage(),
            written.globals(),
            checked.functions(),
            new Stmt.Block(start, written.start().span()));
  }

  /** The span of a program's entry call, or null if the program has its own start. */
  public static @Nullable Span spanIn(Program program) {
    List<Stmt> start = program.start().statements();
    return start.size() == 3 && start.get(2).equals(nothing(Span.at(start.get(1).span().end())))
        ? start.get(1).span()
        : null;
  }

  /** The program that starts with this call. */
  Program program() {
    return program;
  }

  /**
   * Runs {@link #program}, perhaps with other numbers, and adds the call's value to its outcome.
   */
  Outcome run(Program variant, World world) {
    ResultProbe probe = new ResultProbe(world.context());
    Outcome outcome = Execution.run(variant, world, probe);
    Diagnostic failure = outcome.failure();
    if (failure == null || failure.span().start() <= endOfSource) {
      return outcome.giving(probe.value);
    }
    String message = "in the call `" + text + "`, " + failure.message();
    return outcome.failing(
        Diagnostic.of(failure.code(), Span.at(endOfSource), message).withHelp(failure.help()));
  }

  /** The program's start without its call of {@code main}, or without its moves and calls. */
  private static Stmt settingGlobals(Program program) {
    Stmt.Block start = program.start();
    return program.callOfMain() == null
        ? withoutActions(start)
        : new Stmt.Block(
            start.statements().subList(0, start.statements().size() - 1), start.span());
  }

  /** A loop that moves or calls is left out whole, since it might never end without them. */
  private static Stmt withoutActions(Stmt stmt) {
    if (stmt instanceof Stmt.Block block) {
      return new Stmt.Block(
          block.statements().stream().map(EntryCall::withoutActions).toList(), block.span());
    }
    if (stmt instanceof Stmt.If choice && !Walk.any(choice.condition(), EntryCall::isAction)) {
      Stmt otherwise = choice.otherwise() == null ? null : withoutActions(choice.otherwise());
      return new Stmt.If(
          choice.condition(), withoutActions(choice.then()), otherwise, choice.span());
    }
    return Walk.any(stmt, EntryCall::isAction) ? nothing(stmt.span()) : stmt;
  }

  /** Whether it is a move or a call. Where there is no {@code main}, no call has a value. */
  private static boolean isAction(Expr expr) {
    return expr.type() == Type.VOID
        || (expr instanceof Expr.Primitive move
            && (move.op() == Op.MOVE_ON || move.op() == Op.MOVE_OFF));
  }

  private static Stmt nothing(Span span) {
    return new Stmt.Block(List.of(), span);
  }

  /** Reads the call's value when the program comes to the statement after it. */
  private final class ResultProbe extends Probe {
    @Nullable Value value;

    private final Context context;
    private @Nullable Object cell;

    ResultProbe(Context context) {

      this.context = context;
    }

    @Override
    public boolean watches(Variable variable) {
      return variable.equals(result);
    }

    @Override
    public void declareGlobal(Variable variable, Object itsCell) {
      cell = watches(variable) ? itsCell : cell;
    }

    @Override
    public int watch(Step step) {
      return step.stmt().span().equals(Span.at(result.span().end())) ? 0 : UNWATCHED;
    }

    @Override
    public void before(int depth, int step) {
      value = cell == null ? null : new Value(result.type(), Array.get(cell, 0), context);
    }
  }
}
