/** Strokes as shapes: SVG for a screen, and OBJ for a 3D program. */
@NullMarked
package linework.drawing.export.vector;

import org.jspecify.annotations.NullMarked;
