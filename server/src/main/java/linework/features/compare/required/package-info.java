/**
 * What an exercise requires of a program besides its result. Start at {@link
 * linework.features.compare.required.Requirements}. A replay with a {@code ConstructProbe} shows
 * which constructs did the work, and a {@code Slice} adds the code that computed what was shown.
 */
@NullMarked
package linework.features.compare.required;

import org.jspecify.annotations.NullMarked;
