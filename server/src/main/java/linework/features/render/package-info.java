/**
 * Runs a program into a file. Start at {@link Rendering}, or for a page at {@link PageRendering}.
 * {@link WrittenFrames} says what ink a file lacks. An {@link Edition} is the seed and the values
 * of one run.
 */
@NullMarked
package linework.features.render;

import org.jspecify.annotations.NullMarked;
