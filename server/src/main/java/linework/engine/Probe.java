package linework.engine;

import linework.ir.Function;
import linework.ir.Variable;
import linework.lsystem.LSystem;
import linework.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Hears what a program is doing, from calls that are compiled into it. Each report gives the depth
 * of the call that makes it, so returns need no report. The library makes none.
 */
public abstract class Probe {
  /**
   * A call or a drawing operation in the user's code.
   *
   * @param function null in the program's start
   */
  public record Site(Function.@Nullable Id function, Span span, @Nullable Scope scope) {}

  /** The latest local in scope, its number within its frame, and those before it. */
  public record Scope(Variable variable, int index, @Nullable Scope outer) {}

  /** The call at a depth is about to make a call or a stroke. */
  public abstract void at(int depth, Site site);

  /** Whether to keep each variable in a cell, an array of one element, and to report the cells. */
  public boolean watchesVariables() {
    return false;
  }

  /** A local of the call at a depth has been given a cell. */
  public void declare(int depth, int index, Object cell) {}

  public void declareGlobal(Variable variable, Object cell) {}

  /** The gram to compile in place of the program's own. */
  public LSystem gram(LSystem system) {
    return system;
  }
}
