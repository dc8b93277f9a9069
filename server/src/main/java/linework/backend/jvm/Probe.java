package linework.backend.jvm;

import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.drawing.lsystem.LSystem;
import org.jspecify.annotations.Nullable;

/**
 * Hears what a program is doing, from calls that are compiled into it. Each report gives the depth
 * of the call that makes it, so returns need no report. The library makes none.
 */
public abstract class Probe {
  /** The number of a step that is not to be reported. */
  public static final int UNWATCHED = -1;

  /**
   * A statement, a call, a drawing operation or a write in the user's code.
   *
   * @param function null in the program's start
   */
  public record Site(Function.@Nullable Id function, Span span, @Nullable Scope scope) {}

  /** The latest local in scope, its number within its frame, and those before it. */
  public record Scope(Variable variable, int index, @Nullable Scope outer) {}

  /**
   * The start of a statement, which may be a block.
   *
   * @param again whether it is instead a loop that has run its body, and is about to decide on
   *     another round
   */
  public record Step(Stmt stmt, boolean again, Site site) {}

  /** The call at a depth is about to make a call, a stroke or a write. */
  public void at(int depth, Site site) {}

  /**
   * Asked once for each step, as it is compiled. Returns the number that {@link #before} is to be
   * given for it, such as an index into an array. An unwatched step costs nothing.
   */
  public int watch(Step step) {
    return UNWATCHED;
  }

  /**
   * As {@link #watch}, for the moment at which a call has given its value to the code at a site.
   */
  public int watchReturn(Expr.Call call, Site site) {
    return UNWATCHED;
  }

  /**
   * As {@link #watch}, for the end of a block, and for a {@code return} that has worked out its
   * value. The locals are still in scope, and the number goes to {@link #atEnd}.
   */
  public int watchEnd(Stmt blockOrReturn, Site site) {
    return UNWATCHED;
  }

  /** As {@link #watch}, for the value of an expression. The number goes to {@link #evaluated}. */
  public int watchValue(Expr expr) {
    return UNWATCHED;
  }

  /**
   * The call at a depth has worked out a value, which is held as a {@link Value} holds it. An
   * update that gives none reports its variable. A map may change later, so keep only a {@link
   * Glimpse}.
   */
  public void evaluated(int depth, int number, Object held) {}

  /**
   * Reports a value and hands it on. Generated code calls this, and so needs no local for each
   * value, which would leave less room on the stack for deep recursion.
   */
  public static Object tap(Object held, Probe probe, int depth, int number) {
    probe.evaluated(depth, number, held);
    return held;
  }

  /** The call at a depth is about to take the step that has this number. */
  public void before(int depth, int step) {}

  /** The call at a depth is about to leave a block or its function. */
  public void atEnd(int depth, int step) {}

  /** Whether to keep each variable in a cell, an array of one element, and to report the cells. */
  public boolean watchesVariables() {
    return false;
  }

  /** As {@link #watchesVariables}, for one global alone. */
  public boolean watches(Variable variable) {
    return watchesVariables();
  }

  /** A local of the call at a depth has been given a cell. */
  public void declare(int depth, int index, Object cell) {}

  public void declareGlobal(Variable variable, Object cell) {}

  /** The gram to compile in place of the program's own. */
  public LSystem gram(LSystem system) {
    return system;
  }
}
