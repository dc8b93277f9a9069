package linework.compiler.ir;

import java.util.List;
import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A function. Reaching the end of its body gives the zero value of its result.
 *
 * @param span all of its definition
 */
public record Function(Id id, List<Variable> parameters, Type result, Stmt.Block body, Span span) {
  /**
   * What calls know a function by.
   *
   * @param library whether it is from the language's library. Such a function has no spans in the
   *     user's file, so its strokes and errors belong to the call there. It calls only the library,
   *     and uses no global.
   */
  public record Id(String name, boolean library) {
    // Written out, because the generated ones cost every command tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Id that && name.equals(that.name) && library == that.library;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }
}
