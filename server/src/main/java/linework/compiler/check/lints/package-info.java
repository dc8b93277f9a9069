/**
 * Warnings about valid programs, one to a file. Those in {@link
 * linework.compiler.check.lints.Lint#ALL} run on any text. The slips of logic in {@link
 * linework.compiler.check.lints.Slips} are looked for once it has no errors.
 */
@NullMarked
package linework.compiler.check.lints;

import org.jspecify.annotations.NullMarked;
