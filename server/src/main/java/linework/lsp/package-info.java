/**
 * The language server, in the shape of LSP4J. {@link linework.lsp.Server} connects a {@link
 * linework.lsp.LineworkLanguageServer} to two streams. Its two services take each message in order
 * on one thread, and hand anything slow to a worker, along with the document as it then was.
 */
@NullMarked
package linework.lsp;

import org.jspecify.annotations.NullMarked;
