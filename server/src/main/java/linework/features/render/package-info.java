/**
 * Runs a program into a file. Start at {@link Rendering}. {@link WrittenFrames} says what ink a
 * file lacks.
 */
@NullMarked
package linework.features.render;

import org.jspecify.annotations.NullMarked;
