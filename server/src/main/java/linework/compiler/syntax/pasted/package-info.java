/** Finds what was pasted with a program and is no part of it. Start at {@link PastedText}. */
@NullMarked
package linework.compiler.syntax.pasted;

import org.jspecify.annotations.NullMarked;
