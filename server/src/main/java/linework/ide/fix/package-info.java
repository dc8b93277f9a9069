/**
 * Edits that are offered to the user: quick fixes, Fix All and extracting a variable. Start at
 * {@link linework.ide.fix.FixVerifier}, which tries each of them first.
 */
@NullMarked
package linework.ide.fix;

import org.jspecify.annotations.NullMarked;
