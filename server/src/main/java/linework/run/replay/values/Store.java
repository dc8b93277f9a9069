package linework.run.replay.values;

import linework.backend.jvm.Glimpse;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import org.jspecify.annotations.Nullable;

/** An assignment, or a declaration of a local, and what became of its values in a run. */
public final class Store {
  public final Variable variable;
  public final Expr value;
  public final Span span;

  private long losses;
  private @Nullable Loss latestLoss;
  private @Nullable Clash firstClash;

  /**
   * A stored value that nothing read.
   *
   * @param overwriter null if the variable's life or the run ended first
   */
  public record Loss(Glimpse value, @Nullable Store overwriter) {}

  /**
   * A function stored a global, made a call that stored it too, and then read it.
   *
   * @param inner the store in the call
   */
  public record Clash(Glimpse stored, Store inner, Expr read, Glimpse found) {}

  Store(Variable variable, Expr value, Span span) {
    this.variable = variable;
    this.value = value;
    this.span = span;
  }

  /** Whether the new value is worked out from the old one, as in {@code n = n + 1}. */
  public boolean isUpdate() {
    return Walk.any(value, expr -> variable.equals(StoreTracker.variableReadBy(expr)));
  }

  /** How many of its values were never read. */
  public long losses() {
    return losses;
  }

  public @Nullable Loss latestLoss() {
    return latestLoss;
  }

  public @Nullable Clash firstClash() {
    return firstClash;
  }

  void lose(Glimpse lost, @Nullable Store overwriter) {
    losses++;
    // A value that is left at the end says less than one that was overwritten.
    if (overwriter != null || latestLoss == null || latestLoss.overwriter == null) {
      latestLoss = new Loss(lost, overwriter);
    }
  }

  void clash(Clash clash) {
    firstClash = firstClash == null ? clash : firstClash;
  }
}
