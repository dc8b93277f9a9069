/**
 * The live preview: it runs a document again after each edit, sends a viewer what its screen can
 * show, and leads from strokes to code and back. {@link linework.preview.Preview} is the way in,
 * and {@link linework.preview.BrowserHost} serves one to a browser.
 */
@NullMarked
package linework.preview;

import org.jspecify.annotations.NullMarked;
