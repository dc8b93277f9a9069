package linework.compiler.check.lints;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.ir.Effect;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Walk;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/** A statement that only works out a value, as {@code circle(9, p);} and {@code r == 40;} do. */
final class UnusedResult implements Lint {
  private final LintContext context;
  private final CheckContext check;
  private final Dialect dialect;

  /** {@code main}, and the functions that are still being written. Their calls are meant. */
  private final Set<Function.Id> excused = new HashSet<>();

  UnusedResult(LintContext context) {
    this.context = context;
    this.check = context.check;
    this.dialect = check.dialect();
    for (Function function : context.program.functions()) {
      if (function.id().name().equals(dialect.entryPoint())
          || isStub(function)
          || onlyRecurses(function)) {
        excused.add(function.id());
      }
    }
  }

  @Override
  public void statement(Stmt stmt) {
    if (stmt instanceof Stmt.Evaluate evaluate) {
      inspect(evaluate.expr());
    } else if (stmt instanceof Stmt.Loop loop && loop.step() != null) {
      inspect(loop.step());
    }
  }

  private void inspect(Expr dropped) {
    Expr value = LintContext.bare(dropped);
    if (acts(value)) {
      return;
    }
    Diagnostic warning = explain(value, dropped.type());
    if (dialect.drawing(value.type()).isPresent()) {
      check.report(warning);
    } else {
      context.reportCause(warning);
    }
  }

  /** Whether the outermost operation does something, whatever its operands do. */
  private boolean acts(Expr value) {
    if (value instanceof Expr.Call call) {
      return excused.contains(call.function())
          || context.effects().of(call.function()).leavesATrace();
    } else if (value instanceof Expr.Primitive primitive) {
      return !primitive.op().isRandom() && primitive.op().effect().leavesATrace();
    } else if (value instanceof Expr.Update update) {
      return update.op() != Op.MAP_READ;
    } else if (value instanceof Expr.Logic logic) {
      // `ready && start();` is a short `if`.
      return context.effects().of(logic.right()).leavesATrace();
    }
    return value instanceof Expr.Assign || value instanceof Expr.Then;
  }

  private Diagnostic explain(Expr value, Type type) {
    Span span = value.span();
    if (value instanceof Expr.Compare compare && isPlace(compare.left())) {
      return comparison(compare);
    }
    if (value instanceof Expr.Call call
        && !call.function().library()
        && dialect.drawing(type).isEmpty()) {
      return ownCall(call);
    }
    String subject =
        value instanceof Expr.Call call ? "`" + call.function().name() + "`" : check.quote(span);
    Expr source = source(value);
    if (source != null) {
      String name = check.quote(source.span());
      String target =
          context.text(source.span()) + " " + dialect.vocabulary().notation().assignment() + " ";
      return warn(span, subject + " gives a new value, and leaves " + name + " as it is")
          .withLabel("this result is thrown away")
          .withHelp("to change " + name + ", write `" + target + brief(span) + "`")
          .withFix("Assign it to " + name, Edit.insert(span.start(), target));
    }
    Optional<String> drawing = dialect.drawing(type);
    if (drawing.isPresent()) {
      String verb = value instanceof Expr.Call ? " makes " : " is ";
      return warn(span, subject + verb + dialect.describe(type) + ", but nothing draws it")
          .withLabel("this " + dialect.name(type) + " is thrown away")
          .withHelp("write `" + drawing.get().replace("%s", brief(span)) + "`")
          .withFix("Draw it", new Edit(span, drawing.get().replace("%s", context.text(span))));
    }
    return warn(span, subject + " gives " + dialect.describe(type) + ", but the result is not used")
        .withLabel("this does nothing")
        .withHelp("assign it to a variable, or use it where it is needed");
  }

  private Diagnostic comparison(Expr.Compare compare) {
    Token sign = context.signAfter(compare.left());
    Token next = context.model.tokenFrom(sign.span().end());
    String assign = dialect.vocabulary().notation().assignment();
    Diagnostic warning =
        warn(compare.span(), "`" + sign.text() + "` only compares, so this does nothing")
            .withLabel("the answer is thrown away")
            .withHelp("to store a value, write `" + assign + "`");
    if (compare.span().start() != compare.left().span().start()) {
      return warning; // Nothing can be assigned to `(n)`.
    } else if (sign.is("==")) {
      return warning.withFix("Write `" + assign + "`", new Edit(sign.span(), assign));
    }
    // In `n < - 1`, a space has split the arrow.
    return assign.equals(sign.text() + next.text())
        ? warning.withFix("Write `" + assign + "`", new Edit(sign.span().to(next.span()), assign))
        : warning;
  }

  private Diagnostic ownCall(Expr.Call call) {
    String name = "`" + call.function().name() + "`";
    return call.type() == Type.VOID
        ? warn(call.span(), "this call does nothing: " + name + " changes only its own variables")
            .withHelp("a function must draw, write or give a value to be of use")
        : warn(call.span(), name + " only works out a value, and that result is not used")
            .withLabel("this does nothing")
            .withHelp("assign it to a variable, or use it where it is needed");
  }

  /**
   * The place of which the value is a changed copy, as in {@code i + 1} or {@code translateL(l, 5,
   * 0)}.
   */
  private @Nullable Expr source(Expr value) {
    Expr first = value;
    while (first.type() == value.type() && isChange(first)) {
      first = Walk.operands(first).get(0);
    }
    boolean repeatable = isPlace(first) && !context.effects().of(first).leavesATrace();
    return repeatable && !isPlace(value) && first.type() == value.type() ? first : null;
  }

  private boolean isChange(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return !call.arguments().isEmpty() && dialect.drawing(call.type()).isPresent();
    }
    return expr instanceof Expr.Arithmetic
        || expr instanceof Expr.Negate
        || expr instanceof Expr.Not
        || LintContext.is(expr, Op.STRING_JOIN)
        || LintContext.is(expr, Op.STRING_CUT)
        || LintContext.is(expr, Op.REGEX_REPLACE);
  }

  /** The code, or an ellipsis where it would not fit in a sentence. */
  private String brief(Span span) {
    return check.quote(span).startsWith("`") ? context.text(span) : "…";
  }

  private static boolean isPlace(Expr expr) {
    return expr instanceof Expr.Get || LintContext.is(expr, Op.MAP_READ);
  }

  /** Whether the body is empty, or has only the {@code return 0;} that the language asks for. */
  private static boolean isStub(Function function) {
    List<Stmt> body = function.body().statements();
    return body.isEmpty()
        || (!function.id().library()
            && body.get(0) instanceof Stmt.Return exit
            && exit.value() instanceof Expr.Constant constant
            && constant.value() instanceof Number number
            && number.doubleValue() == 0);
  }

  /** A recursion with no result is the frame of a drawing or a text that is yet to come. */
  private boolean onlyRecurses(Function function) {
    return function.result() == Type.VOID
        && context.effects().of(function.id()).has(Effect.RECURSES);
  }

  private static Diagnostic warn(Span span, String message) {
    return Diagnostic.of(Code.UNUSED_RESULT, span, message);
  }
}
