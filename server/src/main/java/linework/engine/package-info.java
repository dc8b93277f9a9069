/**
 * Compiles the IR to fresh JVM classes, and runs them on a thread of their own. {@link
 * linework.engine.Run} is the way in, and {@link linework.engine.Inspector} runs a program again to
 * explain its strokes.
 */
@NullMarked
package linework.engine;

import org.jspecify.annotations.NullMarked;
