/**
 * Strokes as pixels. Two pens fill a {@link PixelGrid}: {@link Raster} draws an export's wide,
 * round strokes, and {@link InkPainter} the preview's thin ones, several times as fast.
 */
@NullMarked
package linework.drawing.raster;

import org.jspecify.annotations.NullMarked;
