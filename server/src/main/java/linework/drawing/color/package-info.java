/** The colour of a stroke, which the checker, the runtime and every picture share. */
@NullMarked
package linework.drawing.color;

import org.jspecify.annotations.NullMarked;
