/**
 * A language as tables: its types, operators and built-ins, each with its doc and its IR. Start at
 * {@link Dialect}.
 */
@NullMarked
package linework.compiler.check.dialect;

import org.jspecify.annotations.NullMarked;
