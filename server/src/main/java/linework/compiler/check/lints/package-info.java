/** Warnings for every language, one to a file. Start at {@link Lints}. */
@NullMarked
package linework.compiler.check.lints;

import org.jspecify.annotations.NullMarked;
