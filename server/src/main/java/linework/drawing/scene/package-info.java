/**
 * What a program drew: strokes, pauses and clears in primitive arrays. Each stroke knows the place
 * in the source that drew it.
 */
@NullMarked
package linework.drawing.scene;

import org.jspecify.annotations.NullMarked;
