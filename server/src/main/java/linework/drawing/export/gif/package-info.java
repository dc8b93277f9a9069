/** Animations and turntables as GIF. Start at {@link GifWriter}. */
@NullMarked
package linework.drawing.export.gif;

import org.jspecify.annotations.NullMarked;
