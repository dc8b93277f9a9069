package linework.ir;

import linework.source.Span;

/**
 * A place that holds a value.
 *
 * @param span its name where it is declared, which tells apart the variables of one function that
 *     share a name
 */
public record Variable(String name, Type type, Storage storage, Span span) {
  /** Where a variable lives. A global starts as its type's zero value. */
  public enum Storage {
    GLOBAL,
    LOCAL,
    PARAMETER,
    /**
     * A parameter that is another name for the variable passed to it by {@link Expr.Share}, or else
     * holds a temporary.
     */
    REFERENCE
  }
}
