/**
 * What a viewer paints. Start at {@link linework.features.preview.picture.Drawing}: a small one has
 * every stroke, a big one the strokes in view, and if those are still too many, an image of them.
 */
@NullMarked
package linework.features.preview.picture;

import org.jspecify.annotations.NullMarked;
