/**
 * The language server, in the shape of LSP4J. {@link linework.app.lsp.Server} connects a {@link
 * linework.app.lsp.LineworkLanguageServer} to two streams. Its two services take each message in
 * order on one thread, and hand anything slow to a worker, along with the document as it then was.
 */
@NullMarked
package linework.app.lsp;

import org.jspecify.annotations.NullMarked;
