/** A still as PNG or BMP. Start at {@link BitmapWriter}. */
@NullMarked
package linework.drawing.export.bitmap;

import org.jspecify.annotations.NullMarked;
