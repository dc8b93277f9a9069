/**
 * Pictures in Markdown. Start at {@link Fence}, which shows one block of code, for an editor's
 * preview and for a {@link MarkdownPage} alike.
 */
@NullMarked
package linework.features.markdown;

import org.jspecify.annotations.NullMarked;
