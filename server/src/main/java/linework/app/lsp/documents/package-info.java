/** The texts: those open in the editor, those on disk, and the standard library. */
@NullMarked
package linework.app.lsp.documents;

import org.jspecify.annotations.NullMarked;
