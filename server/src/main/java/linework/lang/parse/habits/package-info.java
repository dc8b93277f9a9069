/**
 * What people who know other languages write by mistake, each with its message and its fix. Those
 * of a single language are in its {@code XSyntax}.
 */
@NullMarked
package linework.lang.parse.habits;

import org.jspecify.annotations.NullMarked;
