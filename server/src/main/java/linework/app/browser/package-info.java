/**
 * The preview in a browser. {@link BrowserHost} serves the viewer and carries its commands, for a
 * document in an editor or for a {@link SavedFile}, which a {@link FilePreview} follows on disk.
 */
@NullMarked
package linework.app.browser;

import org.jspecify.annotations.NullMarked;
