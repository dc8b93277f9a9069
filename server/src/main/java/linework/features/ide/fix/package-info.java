/**
 * Edits that are offered to the user: quick fixes, Fix All and extracting a variable. Start at
 * {@link linework.features.ide.fix.FixVerifier}, which tries each of them first.
 */
@NullMarked
package linework.features.ide.fix;

import org.jspecify.annotations.NullMarked;
