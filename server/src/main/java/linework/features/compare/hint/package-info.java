/**
 * One true sentence about why a drawing or a text is not its target. Start at {@link DrawingHint},
 * which asks {@link NearMiss} for a {@link Similarity} that maps the one onto the other, and
 * failing that has {@code describe} find the first difference. {@link TextHint} is for texts.
 */
@NullMarked
package linework.features.compare.hint;

import org.jspecify.annotations.NullMarked;
