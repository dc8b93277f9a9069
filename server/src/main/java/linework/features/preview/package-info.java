/**
 * The live preview: it runs a document again after each edit, sends a viewer what its screen can
 * show, and leads from strokes to code and back.
 *
 * <p>Start at {@link Preview}, which carries out the commands in docs/protocol.md. This package
 * holds their arguments and replies, which are worked out on the thread that asked: a {@link
 * SceneReply}, a picked {@link Stroke}, its {@link Inspection} and an {@link ExportedFile}.
 *
 * <ul>
 *   <li>{@code session} owns what lasts between commands: each viewer's run, and the cursor.
 *   <li>{@code picture} turns a frame into what a viewer paints.
 * </ul>
 */
@NullMarked
package linework.features.preview;

import org.jspecify.annotations.NullMarked;
