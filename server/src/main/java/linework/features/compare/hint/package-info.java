/**
 * One true sentence about why a drawing is not its target. Start at {@link DrawingHint}, which asks
 * {@link NearMiss} for a {@link Similarity} that maps the one onto the other.
 */
@NullMarked
package linework.features.compare.hint;

import org.jspecify.annotations.NullMarked;
