/**
 * Warnings about valid programs, one to a file. Each is listed in {@link
 * linework.lang.check.lints.Lint#ALL}, and runs after the checker.
 */
@NullMarked
package linework.lang.check.lints;

import org.jspecify.annotations.NullMarked;
