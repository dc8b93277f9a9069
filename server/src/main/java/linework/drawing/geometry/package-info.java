/** Lengths, and the distance from a point to a line segment. */
@NullMarked
package linework.drawing.geometry;

import org.jspecify.annotations.NullMarked;
