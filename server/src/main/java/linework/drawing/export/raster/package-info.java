/** Strokes as pixels, and a still as PNG or BMP. */
@NullMarked
package linework.drawing.export.raster;

import org.jspecify.annotations.NullMarked;
