/**
 * What each name means and where it is used. Start at {@link SymbolTable}. The {@link ModelBuilder}
 * turns all that the checker has learnt into the Model.
 */
@NullMarked
package linework.compiler.check.names;

import org.jspecify.annotations.NullMarked;
