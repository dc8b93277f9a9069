/**
 * The first difference between a drawing and its target, as a learner would put it: this turn is
 * too sharp, this line is half as long. Start at {@link
 * linework.features.compare.describe.FirstDifference}. A {@code MismatchSearch} finds the {@code
 * Mismatch} by geometry alone, and {@code MismatchWords} says it, with the code that a replay
 * names.
 */
@NullMarked
package linework.features.compare.describe;

import org.jspecify.annotations.NullMarked;
