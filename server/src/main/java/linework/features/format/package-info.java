/** One tidy layout for the text of every language, worked out from its tokens and its tree. */
@NullMarked
package linework.features.format;

import org.jspecify.annotations.NullMarked;
