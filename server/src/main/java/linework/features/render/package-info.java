/**
 * Runs a program into a file. Start at {@link Rendering}. A {@link BlankImage} is such a file in
 * which nothing can be seen, and can say why. {@link WrittenFrames} says what ink a file lacks.
 */
@NullMarked
package linework.features.render;

import org.jspecify.annotations.NullMarked;
