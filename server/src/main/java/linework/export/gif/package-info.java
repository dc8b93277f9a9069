/** Animations and turntables as GIF. Start at {@link GifWriter}. */
@NullMarked
package linework.export.gif;

import org.jspecify.annotations.NullMarked;
