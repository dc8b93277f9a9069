/**
 * The checker's errors that take more than a sentence, with their quick fixes. {@link Problems}
 * collects all diagnostics, and {@link FollowOnErrors} drops those that only follow from another.
 */
@NullMarked
package linework.compiler.check.errors;

import org.jspecify.annotations.NullMarked;
