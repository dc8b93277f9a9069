package linework.compiler.syntax.pasted;

import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A line of a text that may have been pasted.
 *
 * @param span with its line end
 * @param fence the Markdown fence that is the whole line, or that ends a line of code
 */
record Line(Span span, Kind kind, @Nullable Span fence) {
  enum Kind {
    /** Code or a comment. */
    CODE,
    PROSE,
    FENCE,
    BLANK,
    /** Code or prose, as a line of one word may be. It goes with the lines around it. */
    UNCLEAR
  }

  boolean is(Kind other) {
    return kind == other;
  }
}
