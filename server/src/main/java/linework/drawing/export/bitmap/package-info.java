/**
 * A still as PNG or BMP, each made from a {@link Bitmap}. ImageIO is not used: loading it, and its
 * copying of every sample, took longer than all the rest of rendering a small program.
 */
@NullMarked
package linework.drawing.export.bitmap;

import org.jspecify.annotations.NullMarked;
