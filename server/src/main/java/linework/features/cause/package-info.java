/**
 * Finds the one small edit that makes a program match its exercise. Start at {@link
 * linework.features.cause.CauseSearch}.
 */
@NullMarked
package linework.features.cause;

import org.jspecify.annotations.NullMarked;
