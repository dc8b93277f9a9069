/**
 * The live preview: it runs a document again after each edit, sends a viewer what its screen can
 * show, and leads from strokes to code and back.
 *
 * <p>Start at {@link Preview}, which carries out the commands of docs/protocol.md for one document.
 * The document lives in an {@link Editor}: the language server's client, or a {@link SavedFile}.
 * {@link BrowserHost} serves a preview to a browser. A request for a picture goes like this:
 *
 * <ol>
 *   <li>Each viewer has a {@link Watch}. It holds the {@link Request} until a {@link Signal} brings
 *       news, and starts a {@link LiveRun} whenever the old one will not do.
 *   <li>The program runs in a {@code Sandbox} and draws on a {@link LiveCanvas}, which keeps the
 *       {@code LiveFrame}s from the playhead on. The {@link Watchdog} stops runs that take too long
 *       or that nobody watches.
 *   <li>The {@link Answer} holds a {@code Drawing}. The package {@code picture} makes it.
 * </ol>
 *
 * <p>{@link Stroke} leads from the picture to the code, {@link LitStrokes} from the code to the
 * picture, and {@link Inspection} to the variables. {@link ExportedFile} is a run of its own.
 */
@NullMarked
package linework.preview;

import org.jspecify.annotations.NullMarked;
