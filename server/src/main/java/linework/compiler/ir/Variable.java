package linework.compiler.ir;

import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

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

  // Written out, because the generated ones cost every command tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variable that
        && span.equals(that.span)
        && name.equals(that.name)
        && type == that.type
        && storage == that.storage;
  }

  @Override
  public int hashCode() {
    return 31 * span.hashCode() + name.hashCode();
  }
}
